"use strict";

/** @typedef {{status: string, time: string}} Mark */

/** Some browsers give a local file no storage. */
const store = {
    /** @param {string} key @returns {Mark | null} */
    read(key) {
        try {
            return JSON.parse(localStorage.getItem(document.body.dataset.day + " " + key));
        } catch {
            document.querySelectorAll(".forgets").forEach((warning) => (warning.hidden = false));
            return null;
        }
    },
    /** @param {string} key @param {Mark | number | null} value */
    write(key, value) {
        try {
            localStorage.setItem(document.body.dataset.day + " " + key, JSON.stringify(value));
        } catch {
            document.querySelectorAll(".forgets").forEach((warning) => (warning.hidden = false));
        }
    },
};

/** @param {HTMLElement} row @param {() => void} changed @returns {{stop: string, mark: Mark | null}} */
function makeMarkable(row, changed) {
    const key = "stop " + row.dataset.attempt + " " + row.dataset.stop;
    const state = { stop: row.dataset.stop, mark: store.read(key) };
    const time = row.querySelector("input");
    const buttons = row.querySelectorAll("button");
    const show = () => {
        buttons.forEach((button) => button.setAttribute("aria-pressed", String(button.value === state.mark?.status)));
        time.hidden = !state.mark;
        time.value = state.mark?.time ?? "";
    };
    /** @param {Mark | null} mark */
    const set = (mark) => {
        state.mark = mark;
        store.write(key, mark);
        show();
        changed();
    };
    const now = () => new Date().toTimeString().slice(0, 5);
    for (const button of buttons)
        button.onclick = () => set(state.mark?.status === button.value ? null : { status: button.value, time: now() });
    time.onchange = () => time.value && set({ status: state.mark.status, time: time.value });
    show();
    return state;
}

/** @param {string} name @param {string[][]} rows */
function saveTable(name, rows) {
    const lines = rows.map((cells) => cells.map((cell) => `"${cell.replaceAll('"', '""')}"`).join(",") + "\r\n");
    const link = document.createElement("a");
    link.href = URL.createObjectURL(new Blob(["\ufeff", ...lines], { type: "text/csv" }));
    link.download = name;
    link.click();
}

const sheets = [...document.querySelectorAll("main")];
for (const sheet of sheets) {
    const marked = () => stops.filter((one) => one.mark);
    const count = () => (sheet.querySelector("output").value = `${marked().length} / ${stops.length}`);
    const stops = [...sheet.querySelectorAll(".marks")].map((row) => makeMarkable(row, count));
    const date = document.body.dataset.date;
    count();
    sheet.querySelector(".save").onclick = () =>
        saveTable(`${date} ${sheet.dataset.truck} actuals.csv`, [
            ["stop_id", "status", "time", "date"],
            ...marked().map((one) => [one.stop, one.mark.status, one.mark.time, date]),
        ]);
}

const trucks = document.getElementById("trucks");
if (trucks) {
    trucks.selectedIndex = Math.min(Number(store.read("truck")), sheets.length - 1);
    trucks.onchange = () => {
        sheets.forEach((sheet, index) => (sheet.hidden = index !== trucks.selectedIndex));
        store.write("truck", trucks.selectedIndex);
    };
    trucks.onchange();
}
