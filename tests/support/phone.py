"""Uses a phone page as a driver would, in Chromium at a phone's size and with no network.

Arguments: the page, a folder for downloads, and the name of a customer of its first truck. Prints the saved actuals file.
"""
import shutil
import sys
from pathlib import Path

from selenium import webdriver
from selenium.webdriver.chrome.service import Service
from selenium.webdriver.common.by import By
from selenium.webdriver.support.ui import Select, WebDriverWait

WIDTH = 360
page, downloads, customer = Path(sys.argv[1]), Path(sys.argv[2]), sys.argv[3]

options = webdriver.ChromeOptions()
options.binary_location = shutil.which("chromium")
# Chromium's own sandbox cannot start as root or inside the build system's.
for flag in ("--headless", "--no-sandbox", "--disable-dev-shm-usage", "--disable-background-networking", "--host-resolver-rules=MAP * ~NOTFOUND"):
    options.add_argument(flag)
options.add_experimental_option("mobileEmulation", {"deviceMetrics": {"width": WIDTH, "height": 740, "pixelRatio": 2}})
options.add_experimental_option("prefs", {"download.default_directory": str(downloads)})
options.set_capability("goog:loggingPrefs", {"browser": "ALL"})


def all_of(selector):
    return browser.find_elements(By.CSS_SELECTOR, "main:not([hidden]) " + selector)


def tap(element):
    browser.execute_script("arguments[0].scrollIntoView({block: 'center'})", element)
    element.click()


def set_time(task, time):
    browser.execute_script("arguments[0].value = arguments[1]; arguments[0].dispatchEvent(new Event('change'))", task.find_element(By.TAG_NAME, "input"), time)


def mark(task, status, time):
    tap(task.find_element(By.CSS_SELECTOR, f"[value={status}]"))
    set_time(task, time)


with webdriver.Chrome(options=options, service=Service(shutil.which("chromedriver"))) as browser:
    browser.get(page.as_uri())
    assert browser.execute_script("return document.documentElement.scrollWidth") == WIDTH, "the page scrolls sideways"
    assert not browser.find_elements(By.TAG_NAME, "img"), "a name was taken for markup"
    assert all_of(".marks a")[0].get_attribute("href") == "tel:+12125550100"
    assert "destination=40.7" in all_of(".navigate")[1].get_attribute("href")
    assert min(button.size["height"] for button in all_of("button")) >= 44, "a button is too small for a thumb"

    tasks = all_of(".task:has(.marks)")
    named = next(task for task in tasks if customer in task.text)
    failed, mistaken = [task for task in tasks if task != named][-2:]
    # A second try has a time of its own. No clock shows the first one's, which has seconds.
    mark(named, "failed", "08:00:30")
    tap(named.find_element(By.CSS_SELECTOR, "[value=delivered]"))
    assert named.find_element(By.TAG_NAME, "input").get_attribute("value") != "08:00:30", "it kept the failure's time"
    set_time(named, "09:00")
    mark(failed, "failed", "09:30")
    for _ in range(2):
        tap(mistaken.find_element(By.TAG_NAME, "button"))

    browser.refresh()
    assert all_of("output")[0].text == f"2 / {len(tasks)}", "the ticks did not outlast a reload"
    tap(all_of(".save")[0])
    saved = WebDriverWait(browser, 30).until(lambda _: next(downloads.glob("*.csv"), None))
    Select(browser.find_element(By.ID, "trucks")).select_by_index(1)
    assert all_of("output")[0].text.startswith("0 /"), "the trucks share their ticks"
    assert not browser.get_log("browser"), "the browser complained"
    print(saved)
