<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="en" sourcelanguage="en">
<context>
    <name>ColumnCritic</name>
    <message numerus="yes">
        <source>%n row(s) above the header were skipped.</source>
        <translation>
            <numerusform>%n row above the header was skipped.</numerusform>
            <numerusform>%n rows above the header were skipped.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>ComparisonText</name>
    <message numerus="yes">
        <source>A plan blind to traffic promises %1, but would cost %2 and make %n stop(s) late; ours costs %3 with %4 late.</source>
        <translation>
            <numerusform>A plan blind to traffic promises %1, but would cost %2 and make %n stop late; ours costs %3 with %4 late.</numerusform>
            <numerusform>A plan blind to traffic promises %1, but would cost %2 and make %n stops late; ours costs %3 with %4 late.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n late</source>
        <translation>
            <numerusform>%n late</numerusform>
            <numerusform>%n late</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n unserved</source>
        <translation>
            <numerusform>%n unserved</numerusform>
            <numerusform>%n unserved</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1 costs %2 and leaves %n optional stop(s) for another day; %3 costs %4 and leaves %5.</source>
        <translation>
            <numerusform>%1 costs %2 and leaves %n optional stop for another day; %3 costs %4 and leaves %5.</numerusform>
            <numerusform>%1 costs %2 and leaves %n optional stops for another day; %3 costs %4 and leaves %5.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n drone(s)</source>
        <translation>
            <numerusform>%n drone</numerusform>
            <numerusform>%n drones</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n truck(s)</source>
        <translation>
            <numerusform>%n truck</numerusform>
            <numerusform>%n trucks</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n left over</source>
        <translation>
            <numerusform>%n left over</numerusform>
            <numerusform>%n left over</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>DriverSheet</name>
    <message numerus="yes">
        <source>%n stop(s)</source>
        <translation>
            <numerusform>%n stop</numerusform>
            <numerusform>%n stops</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n sortie(s)</source>
        <translation>
            <numerusform>%n sortie</numerusform>
            <numerusform>%n sorties</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>ModelText</name>
    <message numerus="yes">
        <source>Held out %L1 trips on %n date(s).</source>
        <translation>
            <numerusform>Held out %L1 trips on %n date.</numerusform>
            <numerusform>Held out %L1 trips on %n dates.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>Orders</name>
    <message numerus="yes">
        <source>%n further line item(s) were folded into their orders.</source>
        <translation>
            <numerusform>%n further line item was folded into its order.</numerusform>
            <numerusform>%n further line items were folded into their orders.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>PlanText</name>
    <message numerus="yes">
        <source>The route has %n stop(s) too many.</source>
        <translation>
            <numerusform>The route has %n stop too many.</numerusform>
            <numerusform>The route has %n stops too many.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>RawTable</name>
    <message numerus="yes">
        <source>%n hidden row(s) were left out: %1.</source>
        <translation>
            <numerusform>%n hidden row was left out: %1.</numerusform>
            <numerusform>%n hidden rows were left out: %1.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>Remark</name>
    <message numerus="yes">
        <source>(likewise in %n more row(s): %1)</source>
        <translation>
            <numerusform>(likewise in %n more row: %1)</numerusform>
            <numerusform>(likewise in %n more rows: %1)</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>RiskText</name>
    <message numerus="yes">
        <source>On time on an average day, but %n stop(s) may not hold in traffic</source>
        <translation>
            <numerusform>On time on an average day, but %n stop may not hold in traffic</numerusform>
            <numerusform>On time on an average day, but %n stops may not hold in traffic</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>SheetsPdf</name>
    <message numerus="yes">
        <source>%n more problem(s) below.</source>
        <translation>
            <numerusform>%n more problem below.</numerusform>
            <numerusform>%n more problems below.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>StopsImport</name>
    <message numerus="yes">
        <source>matches %n place(s)</source>
        <translation>
            <numerusform>matches %n place</numerusform>
            <numerusform>matches %n places</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n bad row(s) were left out.</source>
        <translation>
            <numerusform>%n bad row was left out.</numerusform>
            <numerusform>%n bad rows were left out.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>Zones</name>
    <message numerus="yes">
        <source>%n point(s) or line(s) enclose nothing, and were left out: %1.</source>
        <translation>
            <numerusform>%n point or line encloses nothing, and was left out: %1.</numerusform>
            <numerusform>%n points or lines enclose nothing, and were left out: %1.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n area(s) allow flights up to 400 ft, and were left out.</source>
        <translation>
            <numerusform>%n area allows flights up to 400 ft, and was left out.</numerusform>
            <numerusform>%n areas allow flights up to 400 ft, and were left out.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>tandem::FileCommands</name>
    <message numerus="yes">
        <source>Added %n no-fly zone(s).</source>
        <translation>
            <numerusform>Added %n no-fly zone.</numerusform>
            <numerusform>Added %n no-fly zones.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Exported %n route sheet(s).</source>
        <translation>
            <numerusform>Exported %n route sheet.</numerusform>
            <numerusform>Exported %n route sheets.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The plan has %n problem(s), which the route sheets will show.</source>
        <translation>
            <numerusform>The plan has %n problem, which the route sheets will show.</numerusform>
            <numerusform>The plan has %n problems, which the route sheets will show.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Read %n mark(s).</source>
        <translation>
            <numerusform>Read %n mark.</numerusform>
            <numerusform>Read %n marks.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n stop(s) came along that had no mark, and may yet be delivered on the day before.</source>
        <translation>
            <numerusform>%n stop came along that had no mark, and may yet be delivered on the day before.</numerusform>
            <numerusform>%n stops came along that had no mark, and may yet be delivered on the day before.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>tandem::FitDialog</name>
    <message numerus="yes">
        <source>%n more problem(s)</source>
        <translation>
            <numerusform>%n more problem</numerusform>
            <numerusform>%n more problems</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n more fragile stop(s)</source>
        <translation>
            <numerusform>%n more fragile stop</numerusform>
            <numerusform>%n more fragile stops</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>tandem::FleetDialog</name>
    <message numerus="yes">
        <source>Imported %n truck(s).</source>
        <translation>
            <numerusform>Imported %n truck.</numerusform>
            <numerusform>Imported %n trucks.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>tandem::ImportDialog</name>
    <message numerus="yes">
        <source>%n stop(s)</source>
        <translation>
            <numerusform>%n stop</numerusform>
            <numerusform>%n stops</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n to place by hand</source>
        <translation>
            <numerusform>%n to place by hand</numerusform>
            <numerusform>%n to place by hand</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n bad row(s) will be left out</source>
        <translation>
            <numerusform>%n bad row will be left out</numerusform>
            <numerusform>%n bad rows will be left out</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n row(s) were left out.</source>
        <translation>
            <numerusform>%n row was left out.</numerusform>
            <numerusform>%n rows were left out.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n of unknown weight, which will not fly</source>
        <translation>
            <numerusform>%n of unknown weight, which will not fly</numerusform>
            <numerusform>%n of unknown weight, which will not fly</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n depot(s)</source>
        <translation>
            <numerusform>%n depot</numerusform>
            <numerusform>%n depots</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n pickup(s) among them</source>
        <translation>
            <numerusform>%n pickup among them</numerusform>
            <numerusform>%n pickups among them</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>tandem::LearnDialog</name>
    <message numerus="yes">
        <source>%n file(s)</source>
        <translation>
            <numerusform>%n file</numerusform>
            <numerusform>%n files</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>tandem::NoticeBar</name>
    <message numerus="yes">
        <source>%n stop(s)</source>
        <translation>
            <numerusform>%n stop</numerusform>
            <numerusform>%n stops</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>tandem::PlanPage</name>
    <message numerus="yes">
        <source>%n stop(s) still need a place on the map.</source>
        <translation>
            <numerusform>%n stop still needs a place on the map.</numerusform>
            <numerusform>%n stops still need a place on the map.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>tandem::Planner</name>
    <message numerus="yes">
        <source>Move %n stop(s)</source>
        <translation>
            <numerusform>Move %n stop</numerusform>
            <numerusform>Move %n stops</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>tandem::RouteList</name>
    <message numerus="yes">
        <source>%1 of %n stop(s) done</source>
        <translation>
            <numerusform>%1 of %n stop done</numerusform>
            <numerusform>%1 of %n stops done</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n stop(s)</source>
        <translation>
            <numerusform>%n stop</numerusform>
            <numerusform>%n stops</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n problem(s)</source>
        <translation>
            <numerusform>%n problem</numerusform>
            <numerusform>%n problems</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>tandem::StopDialog</name>
    <message numerus="yes">
        <source>%n stop(s)</source>
        <translation>
            <numerusform>%n stop</numerusform>
            <numerusform>%n stops</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>tandem::StreetDownload</name>
    <message numerus="yes">
        <source>The server is busy. Trying again in %n second(s)…</source>
        <translation>
            <numerusform>The server is busy. Trying again in %n second…</numerusform>
            <numerusform>The server is busy. Trying again in %n seconds…</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>tandem::SummaryPanel</name>
    <message numerus="yes">
        <source>Press Plan to route the %n stop(s).</source>
        <translation>
            <numerusform>Press Plan to route the %n stop.</numerusform>
            <numerusform>Press Plan to route the %n stops.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n problem(s)</source>
        <translation>
            <numerusform>%n problem</numerusform>
            <numerusform>%n problems</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n truck(s)</source>
        <translation>
            <numerusform>%n truck</numerusform>
            <numerusform>%n trucks</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n sortie(s)</source>
        <translation>
            <numerusform>%n sortie</numerusform>
            <numerusform>%n sorties</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The table marks %n more.</source>
        <translation>
            <numerusform>The table marks %n more.</numerusform>
            <numerusform>The table marks %n more.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n optional stop(s) left for another day</source>
        <translation>
            <numerusform>%n optional stop left for another day</numerusform>
            <numerusform>%n optional stops left for another day</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>tandem::Workspace</name>
    <message numerus="yes">
        <source>Delete %n stop(s)</source>
        <translation>
            <numerusform>Delete %n stop</numerusform>
            <numerusform>Delete %n stops</numerusform>
        </translation>
    </message>
</context>
</TS>
