<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="zh_CN" sourcelanguage="en">
<context>
    <name>ActualsReader</name>
    <message>
        <source>an actuals file needs the columns stop_id, status and time</source>
        <translation>实绩文件需要 stop_id、status 和 time 三列</translation>
    </message>
    <message>
        <source>%1, row %2: %3</source>
        <translation>%1，第 %2 行：%3</translation>
    </message>
    <message>
        <source>%1 has another row after the one in which it is delivered</source>
        <translation>%1 在已送达的那一行之后还有另一行</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a time such as 13:30</source>
        <translation>“%1”不是 13:30 这样的时间</translation>
    </message>
    <message>
        <source>&quot;%1&quot; has a time zone. Write it as the day&apos;s clock shows it</source>
        <translation>“%1”带有时区。请按当天当地的钟点填写</translation>
    </message>
    <message>
        <source>it is of %1, and the day is %2</source>
        <translation>它属于 %1，而当天是 %2</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is far outside the hours of this plan</source>
        <translation>“%1”远在本方案的时间之外</translation>
    </message>
    <message>
        <source>the plan has no stop &quot;%1&quot;</source>
        <translation>方案中没有站点“%1”</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is neither delivered nor failed</source>
        <translation>“%1”既不是 delivered（已送达）也不是 failed（失败）</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a date such as 2026-03-10</source>
        <translation>“%1”不是 2026-03-10 这样的日期</translation>
    </message>
</context>
<context>
    <name>Archive</name>
    <message>
        <source>it is damaged or cut short</source>
        <translation>文件已损坏或不完整</translation>
    </message>
    <message>
        <source>it is too large to be for one day. Copy what the day needs to a new file</source>
        <translation>文件太大，不像是一天的数据。请把当天所需的内容复制到新文件</translation>
    </message>
</context>
<context>
    <name>BaseMap</name>
    <message>
        <source>© OpenStreetMap contributors, GSHHG, GeoNames</source>
        <translation>© OpenStreetMap 贡献者、GSHHG、GeoNames</translation>
    </message>
    <message>
        <source>Shores: GSHHG, NYC Planning. Towns: GeoNames. Trips: NYC TLC</source>
        <translation>海岸线：GSHHG、NYC Planning。城镇：GeoNames。行程：NYC TLC</translation>
    </message>
    <message>
        <source>Shores: GSHHG, NYC Planning. Towns: GeoNames</source>
        <translation>海岸线：GSHHG、NYC Planning。城镇：GeoNames</translation>
    </message>
</context>
<context>
    <name>City</name>
    <message>
        <source>%1 has no streets there. Its middle lies %2.</source>
        <translation>%1 在该处没有街道。其中心位置：%2。</translation>
    </message>
    <message>
        <source>it is too large to read whole, and no place says which part is wanted</source>
        <translation>文件太大，无法整体读取，且没有位置表明需要哪一部分</translation>
    </message>
</context>
<context>
    <name>ColumnCritic</name>
    <message>
        <source>By its cells, &quot;%1&quot; was read as: %2.</source>
        <translation>根据单元格内容，“%1”被读作：%2。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; names no unit, and was read as kilograms.</source>
        <translation>“%1”未注明单位，已按千克读取。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; names no unit, and was read as minutes.</source>
        <translation>“%1”未注明单位，已按分钟读取。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; was ignored: Tandem does not plan with it, so the plan may not suit it.</source>
        <translation>已忽略“%1”：Tandem 规划时不考虑此项，方案可能不符合它。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; was ignored, though it looks like a second %2.</source>
        <translation>已忽略“%1”，但它看起来像第二个 %2。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; was ignored, though it looks like %2.</source>
        <translation>已忽略“%1”，但它看起来像 %2。</translation>
    </message>
    <message>
        <source>Ignored columns: %1.</source>
        <translation>已忽略的列：%1。</translation>
    </message>
    <message numerus="yes">
        <source>%n row(s) above the header were skipped.</source>
        <translation>
            <numerusform>已跳过表头上方的 %n 行。</numerusform>
        </translation>
    </message>
    <message>
        <source>it holds units, which were applied to their columns</source>
        <translation>此行是单位，已应用到各列</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not in degrees. Export the positions as latitude and longitude (WGS 84)</source>
        <translation>“%1”不是以度为单位。请将位置导出为纬度和经度（WGS 84）</translation>
    </message>
    <message>
        <source>&quot;%1&quot; holds times of day. Choose whether windows open or close at them, or ignore it</source>
        <translation>“%1”是钟点时间。请选择它表示时间窗的开始还是结束，或忽略此列</translation>
    </message>
    <message>
        <source>there are no columns for latitude and longitude, or for an address</source>
        <translation>没有经纬度列，也没有地址列</translation>
    </message>
    <message>
        <source>Rows are planned though &quot;%1&quot; says: %2.</source>
        <translation>以下“%1”的行仍会被规划：%2。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; could be minutes or seconds. Choose its meaning</source>
        <translation>“%1”可能是分钟，也可能是秒。请选择其含义</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is a second weight. Ounces and pounds are added; otherwise, a parcel goes by truck where this is the greater.</source>
        <translation>“%1”是第二个重量。盎司与磅会相加；其他情况下，若此列更大，包裹由卡车配送。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; names no unit, and was read as cubic metres.</source>
        <translation>“%1”未注明单位，按立方米读取。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; was ignored: a priority is high, optional or empty.</source>
        <translation>已忽略“%1”：优先级应为高、可选或留空。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; was ignored: it does not hold the times at which parcels are ready.</source>
        <translation>已忽略“%1”：其中不是包裹备好的时间。</translation>
    </message>
</context>
<context>
    <name>Comparison</name>
    <message>
        <source>Choose between 1 and %1 departures.</source>
        <translation>请选择 1 到 %1 个出发时间。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a time such as 06:30, or a range such as 06:00-12:00/30.</source>
        <translation>“%1”不是 06:30 这样的时间，也不是 06:00-12:00/30 这样的范围。</translation>
    </message>
    <message>
        <source>Choose between 2 and %1 numbers to compare.</source>
        <translation>请选择 2 到 %1 个数量进行比较。</translation>
    </message>
</context>
<context>
    <name>ComparisonText</name>
    <message>
        <source>Clear</source>
        <translation>晴</translation>
    </message>
    <message>
        <source>Rain</source>
        <translation>雨</translation>
    </message>
    <message>
        <source>Heavy rain</source>
        <translation>大雨</translation>
    </message>
    <message>
        <source>Snow</source>
        <translation>雪</translation>
    </message>
    <message>
        <source>Fog</source>
        <translation>雾</translation>
    </message>
    <message>
        <source>With drones</source>
        <translation>使用无人机</translation>
    </message>
    <message>
        <source>Without drones</source>
        <translation>不用无人机</translation>
    </message>
    <message>
        <source>Predicted traffic</source>
        <translation>按预测路况</translation>
    </message>
    <message>
        <source>Blind to traffic</source>
        <translation>不考虑路况</translation>
    </message>
    <message>
        <source>No margin</source>
        <translation>无余量</translation>
    </message>
    <message>
        <source>With margin</source>
        <translation>有余量</translation>
    </message>
    <message numerus="yes">
        <source>A plan blind to traffic promises %1, but would cost %2 and make %n stop(s) late; ours costs %3 with %4 late.</source>
        <translation>
            <numerusform>不考虑路况的方案预计花费 %1，实际却要 %2，并有 %n 个站点迟到；我们的方案花费 %3，迟到 %4 个。</numerusform>
        </translation>
    </message>
    <message>
        <source>The margin costs %1 more, and takes the late stops of an average day from %2 to %3.</source>
        <translation>余量多花 %1，使平均每天的迟到站点从 %2 个变为 %3 个。</translation>
    </message>
    <message>
        <source>Leaving at %1 saves %2 against %3.</source>
        <translation>%1 出发比 %3 出发节省 %2。</translation>
    </message>
    <message>
        <source>Drones save %1 on this day.</source>
        <translation>这一天无人机可节省 %1。</translation>
    </message>
    <message>
        <source>%1 costs %2 less than %3.</source>
        <translation>%1 比 %3 少花 %2。</translation>
    </message>
    <message>
        <source>Plan</source>
        <translation>方案</translation>
    </message>
    <message>
        <source>Cost</source>
        <translation>费用</translation>
    </message>
    <message>
        <source>Driving</source>
        <translation>行驶</translation>
    </message>
    <message>
        <source>Distance</source>
        <translation>距离</translation>
    </message>
    <message>
        <source>Back by</source>
        <translation>返回时间</translation>
    </message>
    <message>
        <source>Trucks</source>
        <translation>卡车</translation>
    </message>
    <message>
        <source>Sorties</source>
        <translation>架次</translation>
    </message>
    <message>
        <source>Late</source>
        <translation>迟到</translation>
    </message>
    <message>
        <source>Likely late</source>
        <translation>预计迟到</translation>
    </message>
    <message numerus="yes">
        <source>%n late</source>
        <translation>
            <numerusform>%n 个迟到</numerusform>
        </translation>
    </message>
    <message>
        <source>the name must end in .csv, .png or .pdf</source>
        <translation>文件名必须以 .csv、.png 或 .pdf 结尾</translation>
    </message>
    <message>
        <source>None of these plans keeps every limit. %1 comes nearest (%2).</source>
        <translation>这些方案都没有满足全部限制，%1最接近（%2）。</translation>
    </message>
    <message>
        <source>%1 keeps every limit, and %2 does not (%3).</source>
        <translation>%1满足全部限制，%2则不满足（%3）。</translation>
    </message>
    <message>
        <source>Your departure, %1, is cheaper than any of these.</source>
        <translation>您的出发时间 %1 比这些都省钱。</translation>
    </message>
    <message>
        <source>%1 and %2 differ by %3, which is within the search&apos;s noise.</source>
        <translation>%1与%2相差 %3，在搜索的误差范围内。</translation>
    </message>
    <message>
        <source>%1 less</source>
        <translation>少 %1</translation>
    </message>
    <message>
        <source>%1 more</source>
        <translation>多 %1</translation>
    </message>
    <message>
        <source>Driving costs %1, and waiting %2.</source>
        <translation>行驶费用%1，等待费用%2。</translation>
    </message>
    <message>
        <source>The trucks themselves cost %1.</source>
        <translation>卡车的固定费用%1。</translation>
    </message>
    <message numerus="yes">
        <source>%n unserved</source>
        <translation>
            <numerusform>%n 个未配送</numerusform>
        </translation>
    </message>
    <message>
        <source>depot hours</source>
        <translation>仓库时间</translation>
    </message>
    <message>
        <source>shift</source>
        <translation>班次</translation>
    </message>
    <message>
        <source>break</source>
        <translation>休息</translation>
    </message>
    <message>
        <source>load</source>
        <translation>载重</translation>
    </message>
    <message>
        <source>battery</source>
        <translation>电量</translation>
    </message>
    <message>
        <source>flight rules</source>
        <translation>飞行规则</translation>
    </message>
    <message>
        <source>Over limit</source>
        <translation>超限</translation>
    </message>
    <message>
        <source>%1 is the cheapest of those that keep every limit.</source>
        <translation>在满足所有限制的方案中，%1 最便宜。</translation>
    </message>
    <message>
        <source>Your departure, %1, is the cheapest of those that keep every limit.</source>
        <translation>在满足所有限制的方案中，您的出发时间 %1 最便宜。</translation>
    </message>
    <message>
        <source>Even hours</source>
        <translation>工时均衡</translation>
    </message>
    <message>
        <source>Any hours</source>
        <translation>不限工时</translation>
    </message>
    <message>
        <source>Even hours for every driver cost %1 more, and take the longest day from %2 to %3.</source>
        <translation>让所有司机工时均衡需多花 %1，最长工时从 %2 变为 %3。</translation>
    </message>
    <message numerus="yes">
        <source>%1 costs %2 and leaves %n optional stop(s) for another day; %3 costs %4 and leaves %5.</source>
        <translation>
            <numerusform>%1 花费 %2，有 %n 个可选站点留待他日；%3 花费 %4，留下 %5 个。</numerusform>
        </translation>
    </message>
    <message>
        <source>Overtime costs %1.</source>
        <translation>加班费用%1。</translation>
    </message>
    <message>
        <source>truck hours</source>
        <translation>卡车时段</translation>
    </message>
    <message>
        <source>volume</source>
        <translation>体积</translation>
    </message>
    <message>
        <source>most stops</source>
        <translation>站点上限</translation>
    </message>
    <message numerus="yes">
        <source>%n drone(s)</source>
        <translation>
            <numerusform>%n 架无人机</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n truck(s)</source>
        <translation>
            <numerusform>%n 辆卡车</numerusform>
        </translation>
    </message>
    <message>
        <source>It takes %1 to keep every limit.</source>
        <translation>需要 %1 才能满足所有限制。</translation>
    </message>
    <message>
        <source>%1 with %2</source>
        <translation>%2时 %1</translation>
    </message>
    <message>
        <source>What each step saves, before the price of the drones: %1.</source>
        <translation>每一步的节省（未计无人机价格）：%1。</translation>
    </message>
    <message>
        <source>What each step saves: %1.</source>
        <translation>每一步的节省：%1。</translation>
    </message>
    <message>
        <source>%1 is the best: the cheaper plans leave more optional stops for another day.</source>
        <translation>%1 最佳：更便宜的方案会把更多可选站点留到另一天。</translation>
    </message>
    <message>
        <source>CO₂</source>
        <translation>CO₂</translation>
    </message>
    <message numerus="yes">
        <source>%n left over</source>
        <translation>
            <numerusform>%n 个留待他日</numerusform>
        </translation>
    </message>
    <message>
        <source>The stations keep their own drones in every plan.</source>
        <translation>各方案中，机站都保留自己的无人机。</translation>
    </message>
    <message>
        <source>range</source>
        <translation>续航里程</translation>
    </message>
</context>
<context>
    <name>Day</name>
    <message>
        <source>&quot;%1&quot; has an impossible value</source>
        <translation>“%1”的值不合理</translation>
    </message>
</context>
<context>
    <name>DayText</name>
    <message>
        <source>Parcels of unknown weight do not fly, and add nothing to a truck&apos;s load: %1.</source>
        <translation>重量未知的包裹不会空运，也不计入卡车载重：%1。</translation>
    </message>
    <message>
        <source>Placed only approximately, by the house numbers nearby: %1.</source>
        <translation>仅按附近门牌号大致定位：%1。</translation>
    </message>
    <message>
        <source>The depot is placed only approximately, by the house numbers nearby.</source>
        <translation>仓库仅按附近门牌号大致定位。</translation>
    </message>
    <message>
        <source>The depot is more than %1 from every stop. Check its place.</source>
        <translation>仓库距每个站点都超过 %1。请检查其位置。</translation>
    </message>
    <message>
        <source>Loading takes %1, and ends when the trucks leave.</source>
        <translation>装货需要 %1，在卡车出发时结束。</translation>
    </message>
    <message>
        <source>The hourly weather is that of %1, and not of this day.</source>
        <translation>逐小时天气是 %1 的，而不是当天的。</translation>
    </message>
    <message>
        <source>No-fly zones cover every stop, so the drones stay on their trucks.</source>
        <translation>禁飞区覆盖了所有站点，因此无人机留在卡车上。</translation>
    </message>
    <message>
        <source>No-fly zones keep drones away from: %1.</source>
        <translation>禁飞区使无人机无法前往：%1。</translation>
    </message>
    <message>
        <source>The depot lies in a no-fly zone, so no drone starts or lands there.</source>
        <translation>仓库位于禁飞区内，无人机不在那里起降。</translation>
    </message>
    <message>
        <source>Import the no-fly zones again: they were kept for an area that does not hold %1.</source>
        <translation>请重新导入禁飞区：保留的范围不包括 %1。</translation>
    </message>
</context>
<context>
    <name>DriverSheet</name>
    <message numerus="yes">
        <source>%n stop(s)</source>
        <translation>
            <numerusform>%n 个站点</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n sortie(s)</source>
        <translation>
            <numerusform>%n 架次</numerusform>
        </translation>
    </message>
    <message>
        <source>Routed for %1 high and %2</source>
        <translation>按高 %1、重 %2 规划</translation>
    </message>
    <message>
        <source>To have at hand from %1: %2</source>
        <translation>%1 起须备好：%2</translation>
    </message>
    <message>
        <source>Load in this order for %1: %2</source>
        <translation>%1 前按此顺序装车：%2</translation>
    </message>
    <message>
        <source>drone</source>
        <translation>无人机</translation>
    </message>
    <message>
        <source>Drive %1, %2</source>
        <translation>行驶 %1，%2</translation>
    </message>
    <message>
        <source>Near %1, if the truck kept to its plan until then</source>
        <translation>在 %1 附近（若卡车此前按方案行驶）</translation>
    </message>
    <message>
        <source>Wait %1</source>
        <translation>等待 %1</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>开始</translation>
    </message>
    <message>
        <source>Unload</source>
        <translation>卸货</translation>
    </message>
    <message>
        <source>Load the next trip</source>
        <translation>装载下一趟</translation>
    </message>
    <message>
        <source>Leave the parcels for: %1</source>
        <translation>卸下以下站点的包裹：%1</translation>
    </message>
    <message>
        <source>Take a break of %1</source>
        <translation>休息 %1</translation>
    </message>
    <message>
        <source>No sortie to %1</source>
        <translation>不飞往 %1</translation>
    </message>
    <message>
        <source>Launch %1, not before %2</source>
        <translation>放飞%1，不早于 %2</translation>
    </message>
    <message>
        <source>Launch %1</source>
        <translation>放飞%1</translation>
    </message>
    <message>
        <source>It lands by itself at %1, with %2 of its battery used</source>
        <translation>它自行降落在 %1，耗电 %2</translation>
    </message>
    <message>
        <source>Land %1, with %2 of its battery used</source>
        <translation>回收%1，耗电 %2</translation>
    </message>
    <message>
        <source>Failed: %1</source>
        <translation>失败：%1</translation>
    </message>
    <message>
        <source>It delivers to %1</source>
        <translation>它送往 %1</translation>
    </message>
    <message>
        <source>Collect from %1</source>
        <translation>在 %1 取件</translation>
    </message>
    <message>
        <source>Deliver to %1</source>
        <translation>送至 %1</translation>
    </message>
    <message>
        <source>Finish</source>
        <translation>结束</translation>
    </message>
    <message>
        <source>Revised %1 %2</source>
        <translation>修订于 %1 %2</translation>
    </message>
    <message>
        <source>Printed %1 %2</source>
        <translation>打印于 %1 %2</translation>
    </message>
    <message>
        <source>Nothing to do here now. Drive on.</source>
        <translation>此处现在无事可做，请继续行驶。</translation>
    </message>
    <message>
        <source>Arrive</source>
        <translation>到达</translation>
    </message>
</context>
<context>
    <name>Field</name>
    <message>
        <source>Ignore</source>
        <translation>忽略</translation>
    </message>
    <message>
        <source>Id</source>
        <translation>编号</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>名称</translation>
    </message>
    <message>
        <source>Address</source>
        <translation>地址</translation>
    </message>
    <message>
        <source>Latitude</source>
        <translation>纬度</translation>
    </message>
    <message>
        <source>Longitude</source>
        <translation>经度</translation>
    </message>
    <message>
        <source>Latitude, longitude</source>
        <translation>纬度, 经度</translation>
    </message>
    <message>
        <source>Weight (kg)</source>
        <translation>重量（kg）</translation>
    </message>
    <message>
        <source>Weight (lb)</source>
        <translation>重量（lb）</translation>
    </message>
    <message>
        <source>Weight (g)</source>
        <translation>重量（g）</translation>
    </message>
    <message>
        <source>Window opens</source>
        <translation>时间窗开始</translation>
    </message>
    <message>
        <source>Window closes</source>
        <translation>时间窗结束</translation>
    </message>
    <message>
        <source>Window (from–to)</source>
        <translation>时间窗（起–止）</translation>
    </message>
    <message>
        <source>Service (minutes)</source>
        <translation>服务时间（分钟）</translation>
    </message>
    <message>
        <source>Service (seconds)</source>
        <translation>服务时间（秒）</translation>
    </message>
    <message>
        <source>Service (hours)</source>
        <translation>服务时间（小时）</translation>
    </message>
    <message>
        <source>Phone</source>
        <translation>电话</translation>
    </message>
    <message>
        <source>Notes</source>
        <translation>备注</translation>
    </message>
    <message>
        <source>Surname</source>
        <translation>姓氏</translation>
    </message>
    <message>
        <source>House number</source>
        <translation>门牌号</translation>
    </message>
    <message>
        <source>Flat or floor</source>
        <translation>房号或楼层</translation>
    </message>
    <message>
        <source>Town</source>
        <translation>城镇</translation>
    </message>
    <message>
        <source>State or province</source>
        <translation>州或省</translation>
    </message>
    <message>
        <source>Postcode</source>
        <translation>邮编</translation>
    </message>
    <message>
        <source>Longitude, latitude</source>
        <translation>经度, 纬度</translation>
    </message>
    <message>
        <source>Weight (oz)</source>
        <translation>重量（盎司）</translation>
    </message>
    <message>
        <source>Weight (t)</source>
        <translation>重量（吨）</translation>
    </message>
    <message>
        <source>Line item</source>
        <translation>商品行</translation>
    </message>
    <message>
        <source>Quantity</source>
        <translation>数量</translation>
    </message>
    <message>
        <source>Weight of one (kg)</source>
        <translation>单件重量（千克）</translation>
    </message>
    <message>
        <source>Weight of one (lb)</source>
        <translation>单件重量（磅）</translation>
    </message>
    <message>
        <source>Weight of one (g)</source>
        <translation>单件重量（克）</translation>
    </message>
    <message>
        <source>Weight of one (oz)</source>
        <translation>单件重量（盎司）</translation>
    </message>
    <message>
        <source>Date of delivery</source>
        <translation>配送日期</translation>
    </message>
    <message>
        <source>Opens (minutes after midnight)</source>
        <translation>开始（午夜后的分钟数）</translation>
    </message>
    <message>
        <source>Closes (minutes after midnight)</source>
        <translation>结束（午夜后的分钟数）</translation>
    </message>
    <message>
        <source>Opens (seconds after midnight)</source>
        <translation>开始（午夜后的秒数）</translation>
    </message>
    <message>
        <source>Closes (seconds after midnight)</source>
        <translation>结束（午夜后的秒数）</translation>
    </message>
    <message>
        <source>Opens (decimal hours)</source>
        <translation>开始（小数小时）</translation>
    </message>
    <message>
        <source>Closes (decimal hours)</source>
        <translation>结束（小数小时）</translation>
    </message>
    <message>
        <source>By truck only (yes or no)</source>
        <translation>仅限卡车（是或否）</translation>
    </message>
    <message>
        <source>Status</source>
        <translation>状态</translation>
    </message>
    <message>
        <source>Unit of the weight</source>
        <translation>重量单位</translation>
    </message>
    <message>
        <source>May fly (yes or no)</source>
        <translation>可否空运（是或否）</translation>
    </message>
    <message>
        <source>Is cancelled</source>
        <translation>是否已取消</translation>
    </message>
    <message>
        <source>Type (depot, stop or pickup)</source>
        <translation>类型（仓库、站点或取件）</translation>
    </message>
    <message>
        <source>Volume (m³)</source>
        <translation>体积（m³）</translation>
    </message>
    <message>
        <source>Volume (litres)</source>
        <translation>体积（升）</translation>
    </message>
    <message>
        <source>Volume (ft³)</source>
        <translation>体积（ft³）</translation>
    </message>
    <message>
        <source>Skills</source>
        <translation>技能</translation>
    </message>
    <message>
        <source>Priority</source>
        <translation>优先级</translation>
    </message>
    <message>
        <source>Value of an optional stop</source>
        <translation>可选站点的价值</translation>
    </message>
    <message>
        <source>Parcel ready at the depot</source>
        <translation>包裹到仓时间</translation>
    </message>
    <message>
        <source>Second window opens</source>
        <translation>第二时间窗开始</translation>
    </message>
    <message>
        <source>Second window closes</source>
        <translation>第二时间窗结束</translation>
    </message>
    <message>
        <source>Second window (from–to)</source>
        <translation>第二时间窗（起–止）</translation>
    </message>
    <message>
        <source>Is a depot (yes or no)</source>
        <translation>是否仓库（是或否）</translation>
    </message>
    <message>
        <source>Is a pickup (yes or no)</source>
        <translation>是否取件（是或否）</translation>
    </message>
    <message>
        <source>Type</source>
        <translation>型号</translation>
    </message>
    <message>
        <source>Weight</source>
        <translation>重量</translation>
    </message>
    <message>
        <source>Windows</source>
        <translation>时间窗</translation>
    </message>
    <message>
        <source>Volume</source>
        <translation>体积</translation>
    </message>
    <message>
        <source>Such as: fridge; tail lift</source>
        <translation>例如：冷藏; 尾板</translation>
    </message>
    <message>
        <source>Ready</source>
        <translation>备好</translation>
    </message>
    <message>
        <source>When the parcel reaches the depot</source>
        <translation>包裹到达仓库的时间</translation>
    </message>
    <message>
        <source>Capacity</source>
        <translation>载重</translation>
    </message>
    <message>
        <source>Height</source>
        <translation>高度</translation>
    </message>
    <message>
        <source>Gross weight</source>
        <translation>总质量</translation>
    </message>
    <message>
        <source>Width</source>
        <translation>宽度</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>长度</translation>
    </message>
    <message>
        <source>Shift</source>
        <translation>班次</translation>
    </message>
    <message>
        <source>The longest that it may be out.</source>
        <translation>最长在外时间。</translation>
    </message>
    <message>
        <source>Loading</source>
        <translation>装货</translation>
    </message>
    <message>
        <source>Of each trip. If it is longer than its depot&apos;s, the truck leaves that much later.</source>
        <translation>每一趟的装货时间。若长于其仓库的装货时间，卡车相应推迟出发。</translation>
    </message>
    <message>
        <source>Most stops</source>
        <translation>站点上限</translation>
    </message>
    <message>
        <source>With those of its drones.</source>
        <translation>包括其无人机的站点。</translation>
    </message>
    <message>
        <source>Wage</source>
        <translation>工资</translation>
    </message>
    <message>
        <source>Overtime after</source>
        <translation>加班起算</translation>
    </message>
    <message>
        <source>Time beyond this is paid more. The shift still limits it.</source>
        <translation>超出的时间按更高工资计算，但仍受班次时长限制。</translation>
    </message>
    <message>
        <source>Overtime pay</source>
        <translation>加班工资</translation>
    </message>
    <message>
        <source>Vehicle</source>
        <translation>车辆</translation>
    </message>
    <message>
        <source>Fixed cost</source>
        <translation>固定成本</translation>
    </message>
    <message>
        <source>CO₂</source>
        <translation>CO₂</translation>
    </message>
    <message>
        <source>Range</source>
        <translation>续航里程</translation>
    </message>
    <message>
        <source>The most that it may drive in the day.</source>
        <translation>当天最多可行驶的距离。</translation>
    </message>
</context>
<context>
    <name>FieldText</name>
    <message>
        <source>Pickup</source>
        <translation>取件</translation>
    </message>
    <message>
        <source>h</source>
        <translation>小时</translation>
    </message>
    <message>
        <source>min</source>
        <translation>分钟</translation>
    </message>
</context>
<context>
    <name>Files</name>
    <message>
        <source>it cannot be written (%1)</source>
        <translation>无法写入（%1）</translation>
    </message>
    <message>
        <source>it is not a Tandem day file</source>
        <translation>不是 Tandem 工作日文件</translation>
    </message>
    <message>
        <source>it was saved by a newer version of Tandem (format %1; this one reads up to %2)</source>
        <translation>由较新版本的 Tandem 保存（格式 %1；本版本最高支持 %2）</translation>
    </message>
    <message>
        <source>it is damaged (%1)</source>
        <translation>文件已损坏（%1）</translation>
    </message>
    <message>
        <source>the parts of a plan do not fit together</source>
        <translation>方案的各部分互不一致</translation>
    </message>
    <message>
        <source>%1 was not expected</source>
        <translation>不应出现 %1</translation>
    </message>
    <message>
        <source>some of its plans are missing</source>
        <translation>缺少部分方案</translation>
    </message>
    <message>
        <source>Its plan is damaged, and was left out (%1).</source>
        <translation>其中的方案已损坏，未载入（%1）。</translation>
    </message>
    <message>
        <source>A comparison is damaged, and was left out (%1).</source>
        <translation>有一项比较已损坏，未载入（%1）。</translation>
    </message>
    <message>
        <source>with its comparisons it is larger than %1 MB; compare fewer departures</source>
        <translation>连同比较结果已超过 %1 MB；请减少比较的出发时间</translation>
    </message>
    <message>
        <source>some of it is garbled or missing</source>
        <translation>部分内容无法读取或缺失</translation>
    </message>
    <message>
        <source>Tandem&apos;s own traffic model is missing. Install Tandem again</source>
        <translation>缺少 Tandem 自带的交通模型。请重新安装 Tandem</translation>
    </message>
    <message>
        <source>the name must end in .csv, .pdf, .html, .geojson or .gpx</source>
        <translation>文件名必须以 .csv、.pdf、.html、.geojson 或 .gpx 结尾</translation>
    </message>
    <message>
        <source>no stop of this day is marked, so it has no real times to learn from</source>
        <translation>这一天没有已标记的站点，因此没有可供学习的实际时间</translation>
    </message>
    <message>
        <source>it has changed since it was saved</source>
        <translation>它在保存之后被改动过</translation>
    </message>
</context>
<context>
    <name>Fleet</name>
    <message>
        <source>Standard drone</source>
        <translation>标准无人机</translation>
    </message>
    <message>
        <source>Truck %1</source>
        <translation>卡车 %1</translation>
    </message>
    <message>
        <source>Station %1</source>
        <translation>机站 %1</translation>
    </message>
    <message>
        <source>Micro-depot %1</source>
        <translation>微仓 %1</translation>
    </message>
</context>
<context>
    <name>FleetColumns</name>
    <message>
        <source>&quot;%1&quot; could mean thousands or a fraction. Write it without a thousands separator</source>
        <translation>“%1”可能表示千位，也可能表示小数。请不要使用千位分隔符</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a number from %2 to %3</source>
        <translation>“%1”不是 %2 到 %3 之间的数</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>名称</translation>
    </message>
    <message>
        <source>a truck needs a name</source>
        <translation>卡车需要名称</translation>
    </message>
    <message>
        <source>another truck is called &quot;%1&quot;</source>
        <translation>另一辆卡车已叫“%1”</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not one of the day&apos;s depots: %2</source>
        <translation>“%1”不是当天的仓库之一：%2</translation>
    </message>
    <message>
        <source>Starts at</source>
        <translation>起点</translation>
    </message>
    <message>
        <source>The depot where it loads.</source>
        <translation>装货的仓库。</translation>
    </message>
    <message>
        <source>Ends at</source>
        <translation>终点</translation>
    </message>
    <message>
        <source>With none, its day ends at its last stop.</source>
        <translation>若为无，则在最后一个站点收工。</translation>
    </message>
    <message>
        <source>none</source>
        <translation>无</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a clear time such as 13:30, 1:30 PM or 01:30</source>
        <translation>“%1”不是 13:30、1:30 PM 或 01:30 这样明确的时间</translation>
    </message>
    <message>
        <source>its hours would end before they begin</source>
        <translation>其时段的结束早于开始</translation>
    </message>
    <message>
        <source>From</source>
        <translation>从</translation>
    </message>
    <message>
        <source>It leaves no earlier than this, nor than the day&apos;s departure.</source>
        <translation>不早于此时间出发，也不早于当天的出发时间。</translation>
    </message>
    <message>
        <source>Until</source>
        <translation>至</translation>
    </message>
    <message>
        <source>It has finished by this time.</source>
        <translation>在此时间之前收工。</translation>
    </message>
    <message>
        <source>Skills</source>
        <translation>技能</translation>
    </message>
    <message>
        <source>Such as: fridge; tail lift</source>
        <translation>例如：冷藏; 尾板</translation>
    </message>
    <message>
        <source>Reloads</source>
        <translation>再次装货</translation>
    </message>
    <message>
        <source>Whether it may come back to its depot for more.</source>
        <translation>是否可以回仓库再装货。</translation>
    </message>
    <message>
        <source>yes</source>
        <translation>是</translation>
    </message>
    <message>
        <source>no</source>
        <translation>否</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is neither yes nor no</source>
        <translation>“%1”既不是 yes 也不是 no</translation>
    </message>
    <message>
        <source>Drones</source>
        <translation>无人机</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a whole number</source>
        <translation>“%1”不是整数</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is neither a number nor up to %2 of the day&apos;s types of drone</source>
        <translation>“%1”既不是数字，也不是当天的至多 %2 种无人机型号</translation>
    </message>
    <message>
        <source>A number, or the names of their types, such as: Standard drone; Heavy lifter</source>
        <translation>数量，或型号名称，例如：标准无人机; 重载机</translation>
    </message>
    <message>
        <source>truck</source>
        <translation>卡车</translation>
    </message>
    <message>
        <source>station</source>
        <translation>机站</translation>
    </message>
    <message>
        <source>micro-depot</source>
        <translation>微仓</translation>
    </message>
    <message>
        <source>Role</source>
        <translation>角色</translation>
    </message>
    <message>
        <source>A station flies drones from its depot, with no truck. A micro-depot does too, once a truck has brought the parcels.</source>
        <translation>机站从其仓库放飞无人机，无需卡车。微仓也是如此，但要等卡车送来包裹。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not one of: %2</source>
        <translation>“%1”不是以下之一：%2</translation>
    </message>
</context>
<context>
    <name>FleetReader</name>
    <message>
        <source>%1, row %2: %3</source>
        <translation>%1，第 %2 行：%3</translation>
    </message>
    <message>
        <source>it has no trucks</source>
        <translation>其中没有卡车</translation>
    </message>
    <message>
        <source>Stops that were locked to a truck which is not in it are free again.</source>
        <translation>锁定到表中没有的卡车的站点已解除锁定。</translation>
    </message>
    <message>
        <source>a fleet table needs a column headed &quot;name&quot;</source>
        <translation>车队表需要标题为“name”的列</translation>
    </message>
    <message>
        <source>a fleet has at most %1 trucks</source>
        <translation>车队最多有 %1 辆卡车</translation>
    </message>
    <message>
        <source>The capacity names no unit, and was read as kilograms.</source>
        <translation>载重未注明单位，按千克读取。</translation>
    </message>
    <message>
        <source>it has %1 cells, and the header has %2</source>
        <translation>该行有 %1 个单元格，而表头有 %2 个</translation>
    </message>
    <message>
        <source>it is a formula with no value</source>
        <translation>这是没有值的公式</translation>
    </message>
    <message>
        <source>The trucks start from the depots in turn. The fleet table can say otherwise.</source>
        <translation>卡车依次分配到各仓库出发。可在车队表中另行指定。</translation>
    </message>
    <message>
        <source>The day starts at %1, with its first truck. Those with no time of their own leave from %2.</source>
        <translation>当天从 %1 随第一辆卡车开始。没有自己时间的卡车从 %2 起出发。</translation>
    </message>
    <message>
        <source>Row %1 holds totals, and was skipped.</source>
        <translation>第 %1 行是合计行，已跳过。</translation>
    </message>
    <message>
        <source>Ignored columns, which the plan does not heed: %1. An exported fleet has every header that is known.</source>
        <translation>已忽略、方案不会考虑的列：%1。导出的车队表含有所有可识别的表头。</translation>
    </message>
    <message>
        <source>The range names no unit, and was read as kilometres.</source>
        <translation>续航里程未注明单位，已按公里读取。</translation>
    </message>
</context>
<context>
    <name>FleetText</name>
    <message>
        <source>Even hours for every driver cost about %1 more than the cheapest plan that was found without them.</source>
        <translation>让所有司机工时均衡，比找到的不均衡最低成本方案约多花 %1。</translation>
    </message>
    <message>
        <source>The hours are not even: %1 works %2, and %3 only %4. Windows, locks or a few long stops can prevent it.</source>
        <translation>工时不均衡：%1 工作 %2，而 %3 只有 %4。时间窗、锁定或少数耗时长的站点都可能造成这种情况。</translation>
    </message>
    <message>
        <source>Each parcel is loaded at the depot where its truck starts, so it must be there.</source>
        <translation>每个包裹都在其卡车出发的仓库装车，因此必须存放在那里。</translation>
    </message>
    <message>
        <source>No truck starts or ends at: %1.</source>
        <translation>没有卡车从以下仓库出发或在其收工：%1。</translation>
    </message>
    <message>
        <source>These could start earlier, but no truck leaves before the day&apos;s departure: %1.</source>
        <translation>以下卡车本可更早开始，但卡车不会早于当天的出发时间出发：%1。</translation>
    </message>
    <message>
        <source>The hours of these, or of their depots, are over before they can leave: %1.</source>
        <translation>以下卡车或其仓库的时段在其能出发之前已结束：%1。</translation>
    </message>
    <message>
        <source>%1 works %2 of overtime.</source>
        <translation>%1 加班 %2。</translation>
    </message>
    <message>
        <source>%1 waits for the parcel of %2, which is ready at %3.</source>
        <translation>%1 等待 %2 的包裹，该包裹于 %3 备好。</translation>
    </message>
    <message>
        <source>Loading during the day is taken to last %1. Give the depot or the truck its own time.</source>
        <translation>日间装货按 %1 计算。可为仓库或卡车设定自己的时间。</translation>
    </message>
    <message>
        <source>These are taken to hold %1, as no volume is given: %2.</source>
        <translation>以下卡车未给出容积，按 %1 计算：%2。</translation>
    </message>
    <message>
        <source>Parcels of unknown volume are taken to need no room: %1.</source>
        <translation>体积未知的包裹按不占空间计算：%1。</translation>
    </message>
    <message>
        <source>What even hours cost is not known. Compare shows the day with and without them.</source>
        <translation>均衡工时的成本未知。“比较”可显示均衡与不均衡两种方案。</translation>
    </message>
    <message>
        <source>No work could be given to: %1. Skills, hours or too few stops can prevent it.</source>
        <translation>无法分配工作给：%1。技能、工作时间或站点太少都可能导致这种情况。</translation>
    </message>
    <message>
        <source>Somebody must launch and land the drones, at no cost but the fixed one, at: %1.</source>
        <translation>以下地点须有人起降无人机，除固定成本外不计费用：%1。</translation>
    </message>
    <message>
        <source>The parcels that these fly must be at their depot from the start: %1.</source>
        <translation>以下机站所飞的包裹须一开始就在其仓库：%1。</translation>
    </message>
    <message>
        <source>Flights cannot start before a truck has brought their parcels, at: %1.</source>
        <translation>以下地点须等卡车送来包裹后才能起飞：%1。</translation>
    </message>
    <message>
        <source>A micro-depot&apos;s flights depend on its supply, so they cannot be locked: %1.</source>
        <translation>微仓的架次取决于补货，因此无法锁定：%1。</translation>
    </message>
    <message>
        <source>A truck starts or ends at their depot, so these need no supply: %1.</source>
        <translation>有卡车从其仓库出发或在那里结束，因此无需补货：%1。</translation>
    </message>
    <message>
        <source>These stations have no drones: %1.</source>
        <translation>这些机站没有无人机：%1。</translation>
    </message>
</context>
<context>
    <name>Forecast</name>
    <message>
        <source>one of its times is impossible</source>
        <translation>其中有不可能的时间</translation>
    </message>
    <message>
        <source>%1 %2 is impossible</source>
        <translation>%1 %2 是不可能的数值</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a unit that Tandem knows</source>
        <translation>Tandem 不认识单位“%1”</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a date and time</source>
        <translation>“%1”不是日期和时间</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a number with a unit</source>
        <translation>“%1”不是带单位的数字</translation>
    </message>
    <message>
        <source>&quot;%1&quot; names no unit</source>
        <translation>“%1”未注明单位</translation>
    </message>
    <message>
        <source>it holds no hourly weather. Ask Open-Meteo for hourly variables</source>
        <translation>其中没有逐小时天气。请向 Open-Meteo 请求逐小时变量</translation>
    </message>
    <message>
        <source>row %1: &quot;%2&quot; is not a number</source>
        <translation>第 %1 行：“%2”不是数字</translation>
    </message>
    <message>
        <source>it does not say what time zone it is in</source>
        <translation>未注明所在时区</translation>
    </message>
    <message>
        <source>it holds several places. Ask for the depot&apos;s alone</source>
        <translation>其中包含多个地点。请只请求仓库所在地</translation>
    </message>
    <message>
        <source>row %1: &quot;%2&quot; is not a date and time such as 2026-03-10T08:00</source>
        <translation>第 %1 行：“%2”不是形如 2026-03-10T08:00 的日期和时间</translation>
    </message>
    <message>
        <source>it is not a forecast of Open-Meteo or the National Weather Service</source>
        <translation>这不是 Open-Meteo 或美国国家气象局的预报</translation>
    </message>
    <message>
        <source>The weather names no units, and was read as °F, mph, inches and miles.</source>
        <translation>天气数据未注明单位，已按 °F、英里/时、英寸和英里读取。</translation>
    </message>
    <message>
        <source>The weather gives no wind, so drones are planned for a calm.</source>
        <translation>天气数据没有风速，因此按无风规划无人机。</translation>
    </message>
    <message>
        <source>The weather gives no direction of the wind, which is taken to be from the north.</source>
        <translation>天气数据没有风向，按北风处理。</translation>
    </message>
    <message>
        <source>The weather gives no gusts.</source>
        <translation>天气数据没有阵风。</translation>
    </message>
    <message>
        <source>The weather does not tell of thunder or fog.</source>
        <translation>天气数据不含雷暴或雾的信息。</translation>
    </message>
    <message>
        <source>The weather is not that of the depot, but of a place %1.</source>
        <translation>天气数据不是仓库所在地的，其地点%1。</translation>
    </message>
    <message>
        <source>The weather has gaps within %1, which take that of the nearest hour.</source>
        <translation>天气数据在 %1 内有缺口，已采用最近一小时的数据。</translation>
    </message>
    <message>
        <source>it holds no hour with a wind speed</source>
        <translation>没有任何一小时含有风速</translation>
    </message>
    <message>
        <source>it has no weather for %1. It runs from %2 to %3</source>
        <translation>没有 %1 的天气。数据范围为 %2 至 %3</translation>
    </message>
    <message>
        <source>Weather from %1 (%2).</source>
        <translation>天气来自 %1（%2）。</translation>
    </message>
</context>
<context>
    <name>Formats</name>
    <message>
        <source>%1 s</source>
        <translation>%1 秒</translation>
    </message>
    <message>
        <source>%1 min</source>
        <translation>%1 分钟</translation>
    </message>
    <message>
        <source>%1 h %2 min</source>
        <translation>%1 小时 %2 分</translation>
    </message>
    <message>
        <source>from %1</source>
        <translation>%1 之后</translation>
    </message>
    <message>
        <source>by %1</source>
        <translation>%1 之前</translation>
    </message>
    <message>
        <source>%1 and %L2 more</source>
        <translation>%1 及另外 %L2 个</translation>
    </message>
    <message>
        <source>t</source>
        <translation>吨</translation>
    </message>
    <message>
        <source>%1 or %2</source>
        <translation>%1 或 %2</translation>
    </message>
</context>
<context>
    <name>Input</name>
    <message>
        <source>The paper&apos;s search cannot keep locks or a day in progress. Use Tandem&apos;s search.</source>
        <translation>论文的搜索方法无法保留锁定或进行中的工作日。请使用 Tandem 的搜索。</translation>
    </message>
    <message>
        <source>Zone &quot;{}&quot; has a corner that is not on the globe</source>
        <translation>区域“{}”有一个顶点不在地球范围内</translation>
    </message>
    <message>
        <source>Zone &quot;{}&quot; needs a radius between 1 m and 100 km</source>
        <translation>区域“{}”的半径须在 1 m 到 100 km 之间</translation>
    </message>
    <message>
        <source>Zone &quot;{}&quot; needs between 3 and {} corners</source>
        <translation>区域“{}”须有 3 到 {} 个顶点</translation>
    </message>
    <message>
        <source>Zone &quot;{}&quot; crosses itself: side {} meets side {}. Put its corners in order around the edge</source>
        <translation>区域“{}”自相交：第 {} 条边与第 {} 条边相交。请沿边界依次排列顶点</translation>
    </message>
    <message>
        <source>Zone &quot;{}&quot; has no area</source>
        <translation>区域“{}”没有面积</translation>
    </message>
    <message>
        <source>it is not an OpenStreetMap extract (.osm.pbf or .osm)</source>
        <translation>不是 OpenStreetMap 数据文件（.osm.pbf 或 .osm）</translation>
    </message>
    <message>
        <source>it is damaged or cut short ({})</source>
        <translation>文件已损坏或不完整（{}）</translation>
    </message>
    <message>
        <source>it holds no roads</source>
        <translation>其中没有道路</translation>
    </message>
    <message>
        <source>row {}: a quotation mark is never closed</source>
        <translation>第 {} 行：引号没有闭合</translation>
    </message>
    <message>
        <source>it is larger than the limit of {} MB</source>
        <translation>超过了 {} MB 的上限</translation>
    </message>
    <message>
        <source>it is a folder, not a file</source>
        <translation>这是文件夹，不是文件</translation>
    </message>
    <message>
        <source>{}: there is no such file</source>
        <translation>{}：文件不存在</translation>
    </message>
    <message>
        <source>you do not have permission to read it</source>
        <translation>您没有读取权限</translation>
    </message>
    <message>
        <source>it cannot be opened</source>
        <translation>无法打开</translation>
    </message>
    <message>
        <source>it is damaged or cut short</source>
        <translation>文件已损坏或不完整</translation>
    </message>
    <message>
        <source>it is not text in any encoding that Tandem knows. Save it as UTF-8</source>
        <translation>不是 Tandem 能识别的任何编码的文本。请另存为 UTF-8</translation>
    </message>
    <message>
        <source>it is not a text file</source>
        <translation>不是文本文件</translation>
    </message>
    <message>
        <source>&quot;{}&quot; is not a time zone. Use a name such as America/New_York</source>
        <translation>“{}”不是时区。请使用 America/New_York 这样的名称</translation>
    </message>
    <message>
        <source>it is not a Tandem traffic model, or it is cut short</source>
        <translation>不是 Tandem 路况模型，或文件不完整</translation>
    </message>
    <message>
        <source>the model was made by a newer version of Tandem</source>
        <translation>该模型由较新版本的 Tandem 生成</translation>
    </message>
    <message>
        <source>the model is damaged: its checksum does not match</source>
        <translation>模型已损坏：校验和不符</translation>
    </message>
    <message>
        <source>the model is damaged: its contents cannot be read</source>
        <translation>模型已损坏：内容无法读取</translation>
    </message>
    <message>
        <source>the model is damaged: it has no dates</source>
        <translation>模型已损坏：没有日期</translation>
    </message>
    <message>
        <source>These trips lie outside the area of the present model. Name their time zone, such as Europe/Helsinki</source>
        <translation>这些行程不在当前模型的区域内。请指定其时区，例如 Europe/Helsinki</translation>
    </message>
    <message>
        <source>there is no column such as &quot;{}&quot;</source>
        <translation>没有类似“{}”的列</translation>
    </message>
    <message>
        <source>a date and time such as 2016-03-13 14:05:00</source>
        <translation>2016-03-13 14:05:00 这样的日期和时间</translation>
    </message>
    <message>
        <source>row {}: {} &quot;{}&quot; is not {}</source>
        <translation>第 {} 行：{}“{}”不是{}</translation>
    </message>
    <message>
        <source>a number from -{0} to {0}</source>
        <translation>-{0} 到 {0} 之间的数字</translation>
    </message>
    <message>
        <source>it holds no trips</source>
        <translation>其中没有行程</translation>
    </message>
    <message>
        <source>it is not NOAA Local Climatological Data: there is no DATE or hourly temperature column</source>
        <translation>不是 NOAA 本地气候数据：缺少 DATE 列或逐小时气温列</translation>
    </message>
    <message>
        <source>row {}: &quot;{}&quot; is not a date and time such as 2016-03-13 14:51</source>
        <translation>第 {} 行：“{}”不是 2016-03-13 14:51 这样的日期和时间</translation>
    </message>
    <message>
        <source>it holds no hourly (FM-15) reports</source>
        <translation>其中没有逐小时（FM-15）报告</translation>
    </message>
    <message>
        <source>it is not text in the encoding {}</source>
        <translation>这不是 {} 编码的文本</translation>
    </message>
    <message>
        <source>row {}: &quot;{}&quot; is not a number</source>
        <translation>第 {} 行：“{}”不是数字</translation>
    </message>
    <message>
        <source>The paper&apos;s search cannot plan stops that only some trucks may serve. Use Tandem&apos;s search.</source>
        <translation>论文的搜索无法规划只有部分卡车可以服务的站点。请使用 Tandem 的搜索。</translation>
    </message>
    <message>
        <source>it holds changes or history, and not one state of the map</source>
        <translation>其中是变更或历史记录，而不是地图的某一状态</translation>
    </message>
    <message>
        <source>line {}: the XML is damaged or cut short</source>
        <translation>第 {} 行：XML 已损坏或不完整</translation>
    </message>
    <message>
        <source>it holds no recorded GPX track. Routes and waypoints have no times</source>
        <translation>其中没有记录的 GPX 轨迹。路线和航点不含时间</translation>
    </message>
    <message>
        <source>line {}: the point has no valid place</source>
        <translation>第 {} 行：该点没有有效位置</translation>
    </message>
    <message>
        <source>line {}: the point has no valid time</source>
        <translation>第 {} 行：该点没有有效时间</translation>
    </message>
    <message>
        <source>a date such as {}/{}/{} may start with the day or the month. Write dates as 2016-03-13</source>
        <translation>{}/{}/{} 这样的日期可能是日在前，也可能是月在前。请写成 2016-03-13 的形式</translation>
    </message>
    <message>
        <source>row {}: the tracker had no position</source>
        <translation>第 {} 行：定位器没有位置</translation>
    </message>
    <message>
        <source>it has a position only every {} seconds. Legs can be timed from one every {} seconds or less</source>
        <translation>每 {} 秒才有一个位置。至少每 {} 秒有一个位置才能为路段计时</translation>
    </message>
    <message>
        <source>its positions jump to and fro, as those of several vehicles would. Tell them apart in a column named &quot;vehicle&quot;</source>
        <translation>其中的位置来回跳动，像是来自多辆车。请用名为“vehicle”的列加以区分</translation>
    </message>
    <message>
        <source>Training needs at least {} trips at a time. These logs have {}, of which {} are usable</source>
        <translation>每次训练至少需要 {} 次行程。这些记录共有 {} 次，其中 {} 次可用</translation>
    </message>
    <message>
        <source>The paper&apos;s search cannot plan {}. Use Tandem&apos;s search.</source>
        <translation>论文的搜索无法规划{}。请使用 Tandem 的搜索。</translation>
    </message>
    <message>
        <source>pickups</source>
        <translation>取件</translation>
    </message>
    <message>
        <source>parcels that are not yet at the depot</source>
        <translation>尚未到达仓库的包裹</translation>
    </message>
    <message>
        <source>optional stops</source>
        <translation>可选站点</translation>
    </message>
    <message>
        <source>even working hours</source>
        <translation>均衡的工时</translation>
    </message>
    <message>
        <source>trucks with their own depots, ends or hours</source>
        <translation>有各自仓库、终点或工作时间的卡车</translation>
    </message>
    <message>
        <source>several drones on a truck, several parcels in a sortie, or drones that work from a depot</source>
        <translation>一车多机、一个架次多个包裹，或从仓库起飞的无人机</translation>
    </message>
</context>
<context>
    <name>Json</name>
    <message>
        <source>line %1: it is not JSON (%2)</source>
        <translation>第 %1 行：不是 JSON（%2）</translation>
    </message>
</context>
<context>
    <name>ModelText</name>
    <message>
        <source>time error %1 s, distance error %2 m, bias %3, %4 within the 10th to 90th percentile</source>
        <translation>时间误差 %1 秒，距离误差 %2 米，偏差 %3，%4 落在第 10 至第 90 百分位之间</translation>
    </message>
    <message>
        <source>Region: %1</source>
        <translation>地区：%1</translation>
    </message>
    <message>
        <source>Time zone: %1</source>
        <translation>时区：%1</translation>
    </message>
    <message>
        <source>Learned from %L1 trips, %2 to %3</source>
        <translation>学习自 %L1 条行程，%2 至 %3</translation>
    </message>
    <message>
        <source>On %L1 held-out trips: %2</source>
        <translation>在 %L1 条留出行程上：%2</translation>
    </message>
    <message>
        <source>a loop or a long detour</source>
        <translation>绕圈或大幅绕路</translation>
    </message>
    <message>
        <source>under 30 seconds or over 2 hours</source>
        <translation>不足 30 秒或超过 2 小时</translation>
    </message>
    <message>
        <source>shorter than the straight line</source>
        <translation>比直线距离还短</translation>
    </message>
    <message>
        <source>longer than 10 miles</source>
        <translation>超过 10 英里</translation>
    </message>
    <message>
        <source>Dropped %L1 unreadable, the first in %2</source>
        <translation>已丢弃 %L1 条无法读取的行程，首条位于%2</translation>
    </message>
    <message>
        <source>Dropped %L1: %2</source>
        <translation>已丢弃 %L1 条：%2</translation>
    </message>
    <message numerus="yes">
        <source>Held out %L1 trips on %n date(s).</source>
        <translation>
            <numerusform>留出了 %n 个日期的 %L1 条行程。</numerusform>
        </translation>
    </message>
    <message>
        <source>Held out %L1 trips at random, since the log has too few dates.</source>
        <translation>记录中的日期太少，因此随机留出了 %L1 条行程。</translation>
    </message>
    <message>
        <source>New model: %1</source>
        <translation>新模型：%1</translation>
    </message>
    <message>
        <source>Old model: %1</source>
        <translation>旧模型：%1</translation>
    </message>
    <message>
        <source>A delivery usually takes %1 min, going by %L2 halts.</source>
        <translation>根据 %L2 次停留，一次配送通常用时 %1 分钟。</translation>
    </message>
    <message>
        <source>Service times set: %L1 from halts at the same address, and %L2 from the fleet&apos;s usual time.</source>
        <translation>已设置服务时间：%L1 个依据同一地址的停留，%L2 个依据车队的通常用时。</translation>
    </message>
    <message>
        <source>This model knows no service times. It learns them from GPS traces.</source>
        <translation>此模型不含服务时间。它从 GPS 轨迹中学习服务时间。</translation>
    </message>
    <message>
        <source>%1: %2 positions, cut into %3 legs and %4 halts</source>
        <translation>%1：%2 个位置，分为 %3 个路段和 %4 次停留</translation>
    </message>
    <message>
        <source>%1: %2 trips, with no distances</source>
        <translation>%1：%2 次行程，无距离</translation>
    </message>
    <message>
        <source>%1: %2 trips, with distances in %3</source>
        <translation>%1：%2 次行程，距离单位为 %3</translation>
    </message>
    <message>
        <source>Most trips start between %1 and %2, on the clock of %3.</source>
        <translation>多数行程在 %1 至 %2 之间开始（%3 时间）。</translation>
    </message>
    <message>
        <source>The new model is better: its errors are %1 smaller.</source>
        <translation>新模型更好：误差小 %1。</translation>
    </message>
    <message>
        <source>The new model is worse: its errors are %1 larger.</source>
        <translation>新模型更差：误差大 %1。</translation>
    </message>
    <message>
        <source>The two models are too close to tell apart on these trips.</source>
        <translation>在这些行程上，两个模型难分高下。</translation>
    </message>
    <message>
        <source>The old model has learned from %L1 of them, which flatters it.</source>
        <translation>旧模型已学习过其中 %L1 次行程，因此显得更好。</translation>
    </message>
    <message>
        <source>The log has too few dates to try it on days that it has not seen.</source>
        <translation>记录中的日期太少，无法在未见过的日子上检验。</translation>
    </message>
    <message>
        <source>Built on the old model.</source>
        <translation>在旧模型的基础上学习。</translation>
    </message>
    <message>
        <source>Started afresh, for %1.</source>
        <translation>为 %1 从头学习。</translation>
    </message>
    <message>
        <source>time error %1 s, bias %2, %3 within the 10th to 90th percentile</source>
        <translation>时间误差 %1 秒，偏差 %2，%3 落在第 10 至第 90 百分位之间</translation>
    </message>
    <message>
        <source>an end at 0, 0, or over %1 km from the middle of the trips</source>
        <translation>一端位于 0, 0，或距行程中心超过 %1 公里</translation>
    </message>
    <message>
        <source>under 1 mph or over %1 mph</source>
        <translation>低于每小时 1 英里或高于每小时 %1 英里</translation>
    </message>
    <message>
        <source>There are too few halts to learn service times from.</source>
        <translation>停留次数太少，无法学习服务时间。</translation>
    </message>
    <message>
        <source>These trips lie outside the old model&apos;s area, where it gives only a first guess.</source>
        <translation>这些行程在旧模型的区域之外，旧模型在那里只能给出初步估计。</translation>
    </message>
</context>
<context>
    <name>Orders</name>
    <message>
        <source>its order has another place or time in row %1</source>
        <translation>其订单在第 %1 行有不同的地点或时间</translation>
    </message>
    <message>
        <source>it holds totals, and was skipped</source>
        <translation>此行是合计，已跳过</translation>
    </message>
    <message>
        <source>its order has a bad line in row %1</source>
        <translation>其订单在第 %1 行有错误</translation>
    </message>
    <message numerus="yes">
        <source>%n further line item(s) were folded into their orders.</source>
        <translation>
            <numerusform>另有 %n 个商品行已并入各自的订单。</numerusform>
        </translation>
    </message>
    <message>
        <source>latitude and longitude swapped</source>
        <translation>对调经纬度</translation>
    </message>
    <message>
        <source>the sign of the latitude changed</source>
        <translation>改变纬度的正负号</translation>
    </message>
    <message>
        <source>the sign of the longitude changed</source>
        <translation>改变经度的正负号</translation>
    </message>
    <message>
        <source>its positions as they are written</source>
        <translation>保持位置原样</translation>
    </message>
    <message>
        <source>The stops lie %1.</source>
        <translation>站点%1。</translation>
    </message>
    <message>
        <source>With %1, they would lie %2.</source>
        <translation>若%1，则%2。</translation>
    </message>
    <message>
        <source>latitude and longitude look swapped</source>
        <translation>经纬度似乎颠倒了</translation>
    </message>
    <message>
        <source>it lies with the other stops only with %1</source>
        <translation>只有%1后才与其他站点在一起</translation>
    </message>
    <message>
        <source>its position is not on the globe</source>
        <translation>其位置不在地球上</translation>
    </message>
    <message>
        <source>it is far from the other stops</source>
        <translation>远离其他站点</translation>
    </message>
    <message>
        <source>its order goes the other way in row %1. Give a delivery and a pickup an id each</source>
        <translation>其订单在第 %1 行方向相反。请为配送和取件各用一个编号</translation>
    </message>
</context>
<context>
    <name>PhonePage</name>
    <message>
        <source>There is no route here today.</source>
        <translation>今天这里没有路线。</translation>
    </message>
    <message>
        <source>Truck</source>
        <translation>卡车</translation>
    </message>
    <message>
        <source>en</source>
        <comment>the code of this language</comment>
        <translation>zh-Hans</translation>
    </message>
    <message>
        <source>To tick stops off, open this page in a browser.</source>
        <translation>要勾选站点，请在浏览器中打开本页。</translation>
    </message>
    <message>
        <source>This browser forgets the ticks when the page is closed. Save them often.</source>
        <translation>此浏览器在关闭页面后会丢失勾选。请经常保存。</translation>
    </message>
    <message>
        <source>Save the actuals</source>
        <translation>保存实绩</translation>
    </message>
    <message>
        <source>Navigate</source>
        <translation>导航</translation>
    </message>
    <message>
        <source>Collected</source>
        <translation>已取件</translation>
    </message>
    <message>
        <source>Delivered</source>
        <translation>已送达</translation>
    </message>
    <message>
        <source>Failed</source>
        <translation>失败</translation>
    </message>
    <message>
        <source>Call</source>
        <translation>拨打</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>时间</translation>
    </message>
</context>
<context>
    <name>PlanEdit</name>
    <message>
        <source>That stop cannot be moved: it cannot be served, or its truck is past it.</source>
        <translation>该站点无法移动：它无法配送，或卡车已经过该处。</translation>
    </message>
    <message>
        <source>That truck has left the depot without this parcel.</source>
        <translation>该卡车离开仓库时没有装这个包裹。</translation>
    </message>
    <message>
        <source>That truck has no drone that can fly today.</source>
        <translation>该卡车今天没有可飞行的无人机。</translation>
    </message>
    <message>
        <source>A sortie needs a stop of its truck to start or end at.</source>
        <translation>架次需要以其卡车的某个站点作为起点或终点。</translation>
    </message>
    <message>
        <source>That truck is out of service.</source>
        <translation>该卡车已停运。</translation>
    </message>
    <message>
        <source>That parcel is more than the truck carries.</source>
        <translation>该包裹超过卡车的载重。</translation>
    </message>
    <message>
        <source>That parcel is more than the drone carries.</source>
        <translation>该包裹超过无人机的载重。</translation>
    </message>
    <message>
        <source>No sortie can reach that stop within the battery, outside the no-fly zones and within sight.</source>
        <translation>在电量、禁飞区和视距的限制下，没有架次能到达该站点。</translation>
    </message>
    <message>
        <source>A parcel of unknown weight may not fly.</source>
        <translation>重量未知的包裹不能空运。</translation>
    </message>
    <message>
        <source>No road that this truck may drive leads to that stop.</source>
        <translation>这辆卡车可以通行的道路都到不了该站点。</translation>
    </message>
    <message>
        <source>Pickups, and stops that need a skill, go by truck.</source>
        <translation>取件和需要技能的站点由卡车完成。</translation>
    </message>
    <message>
        <source>Only an optional stop can be left for another day.</source>
        <translation>只有可选站点才能留待他日。</translation>
    </message>
    <message>
        <source>That truck&apos;s hours are over.</source>
        <translation>该卡车的时段已结束。</translation>
    </message>
    <message>
        <source>That truck lacks: %1.</source>
        <translation>该卡车缺少：%1。</translation>
    </message>
    <message>
        <source>That parcel is ready only after the truck&apos;s hours.</source>
        <translation>该包裹在卡车时段结束后才备好。</translation>
    </message>
    <message>
        <source>That address has several parcels, which go by truck.</source>
        <translation>该地址有多个包裹，须由卡车配送。</translation>
    </message>
    <message>
        <source>That station cannot fly it: the parcel is not there, or is beyond what its drones may carry and reach today.</source>
        <translation>该机站无法配送：包裹不在那里，或超出其无人机今天的载重与航程。</translation>
    </message>
    <message>
        <source>The parcel for %1 is on a truck that has left the depot.</source>
        <translation>%1 的包裹在一辆已离开仓库的卡车上。</translation>
    </message>
    <message>
        <source>That parcel was brought back to another depot than this truck&apos;s.</source>
        <translation>该包裹被带回的仓库不是这辆卡车的仓库。</translation>
    </message>
</context>
<context>
    <name>PlanText</name>
    <message>
        <source>it has no place on the map</source>
        <translation>它在地图上没有位置</translation>
    </message>
    <message>
        <source>it is %1 from the nearest street that a truck can stop on</source>
        <translation>它距最近的可停车街道 %1</translation>
    </message>
    <message>
        <source>%1 is more than a truck carries</source>
        <translation>%1 超过了卡车的载重</translation>
    </message>
    <message>
        <source>no truck that may take it is open to it</source>
        <translation>可承运它的卡车都不可用</translation>
    </message>
    <message>
        <source>its window closes at %1, before the trucks leave</source>
        <translation>它的时间窗在 %1 结束，早于卡车出发</translation>
    </message>
    <message>
        <source>it is loaded on %1, which cannot get there sooner without harming another stop</source>
        <translation>它已装在%1上，该车若提前到达就会影响其他站点</translation>
    </message>
    <message>
        <source>it comes too late in its route</source>
        <translation>它在路线中排得太靠后</translation>
    </message>
    <message>
        <source>it is locked to %1, which cannot get there sooner as things stand</source>
        <translation>它被锁定在%1，该车目前无法更早到达</translation>
    </message>
    <message>
        <source>no route has room for it in time without breaking another limit</source>
        <translation>没有路线能在不违反其他限制的情况下按时安排它</translation>
    </message>
    <message>
        <source>Ask the customer for a later window.</source>
        <translation>请向客户申请更晚的时间窗。</translation>
    </message>
    <message>
        <source>Select it and place it on the map.</source>
        <translation>请选中它并放到地图上。</translation>
    </message>
    <message>
        <source>Move it nearer a street, or load a street map that covers it.</source>
        <translation>请把它移近街道，或加载覆盖该处的街道地图。</translation>
    </message>
    <message>
        <source>Split the parcel, or use a larger truck.</source>
        <translation>请拆分包裹，或使用更大的卡车。</translation>
    </message>
    <message>
        <source>Leave earlier, or ask for a later window.</source>
        <translation>请提前出发，或申请更晚的时间窗。</translation>
    </message>
    <message>
        <source>Leave %1 earlier, or ask for a later window.</source>
        <translation>请提前 %1出发，或申请更晚的时间窗。</translation>
    </message>
    <message>
        <source>It fits on %1 in time: move it there, or plan again.</source>
        <translation>%1可以按时配送：请移到该车，或重新规划。</translation>
    </message>
    <message>
        <source>Lift the lock and plan again.</source>
        <translation>请解除锁定后重新规划。</translation>
    </message>
    <message>
        <source>One more truck could be there by %1.</source>
        <translation>再加一辆卡车可在 %1 前到达。</translation>
    </message>
    <message>
        <source>The sortie outlasts the battery by %1.</source>
        <translation>该架次超出续航 %1。</translation>
    </message>
    <message>
        <source>%1 too heavy for the drone.</source>
        <translation>比无人机的载重多 %1。</translation>
    </message>
    <message>
        <source>Back %1 after the depot closes.</source>
        <translation>在仓库关闭 %1后才返回。</translation>
    </message>
    <message>
        <source>%1 late</source>
        <translation>迟到 %1</translation>
    </message>
    <message>
        <source>The sortie cannot be flown in today&apos;s airspace or weather.</source>
        <translation>在今天的空域或天气条件下无法执行该架次。</translation>
    </message>
    <message>
        <source>The sortie goes out of sight of its launch point.</source>
        <translation>该架次超出了起飞点的视距。</translation>
    </message>
    <message>
        <source>It is flown, but is marked for trucks only.</source>
        <translation>它由无人机配送，但被标记为仅限卡车。</translation>
    </message>
    <message>
        <source>Unserved</source>
        <translation>未配送</translation>
    </message>
    <message>
        <source>%1: %2. %3</source>
        <translation>%1：%2。%3</translation>
    </message>
    <message>
        <source>Traffic is estimated, not predicted, for stops outside the area that the model knows.</source>
        <translation>模型区域之外的站点，其路况为估算值而非预测值。</translation>
    </message>
    <message>
        <source>Driving times include a safety margin of %1.</source>
        <translation>行驶时间包含 %1 的安全余量。</translation>
    </message>
    <message>
        <source>Planned again from %1.</source>
        <translation>已从 %1 起重新规划。</translation>
    </message>
    <message>
        <source>Driving wage</source>
        <translation>行驶工资</translation>
    </message>
    <message>
        <source>Vehicle</source>
        <translation>车辆</translation>
    </message>
    <message>
        <source>Drones</source>
        <translation>无人机</translation>
    </message>
    <message>
        <source>Standing wage</source>
        <translation>停驻工资</translation>
    </message>
    <message>
        <source>Fixed per truck</source>
        <translation>每车固定费用</translation>
    </message>
    <message>
        <source>so many stops are late that this one was not looked into</source>
        <translation>迟到的站点过多，未分析此站点</translation>
    </message>
    <message>
        <source>Add trucks, or leave earlier.</source>
        <translation>请增加卡车或提前出发。</translation>
    </message>
    <message>
        <source>its parcel is on %1, which is out of service</source>
        <translation>其包裹在已停运的%1上</translation>
    </message>
    <message>
        <source>the drone of %1 has to take its parcel back to the depot</source>
        <translation>%1的无人机必须把包裹带回仓库</translation>
    </message>
    <message>
        <source>even going straight there arrives at %1</source>
        <translation>即使直接前往也要 %1 才到</translation>
    </message>
    <message>
        <source>%1 alone takes %2, which is more than the shift.</source>
        <translation>仅%1就需要 %2，超过了班次时长。</translation>
    </message>
    <message>
        <source>the parcel is too heavy for the drone</source>
        <translation>包裹对无人机来说太重</translation>
    </message>
    <message>
        <source>the weather or a no-fly zone forbids the sortie</source>
        <translation>天气或禁飞区不允许该架次</translation>
    </message>
    <message>
        <source>the sortie would go out of sight</source>
        <translation>该架次会飞出视距</translation>
    </message>
    <message>
        <source>the sortie can no longer be flown as it was planned</source>
        <translation>该架次已无法按原方案飞行</translation>
    </message>
    <message>
        <source>Lift its lock.</source>
        <translation>请解除其锁定。</translation>
    </message>
    <message>
        <source>Use a truck that can carry it.</source>
        <translation>请使用载得动它的卡车。</translation>
    </message>
    <message>
        <source>Lift the lock of a route, or add a truck.</source>
        <translation>请解除某条路线的锁定，或增加一辆卡车。</translation>
    </message>
    <message>
        <source>When the parcel is back at the depot, plan again from that time and say so.</source>
        <translation>包裹回到仓库后，请从该时刻重新规划并勾选相应选项。</translation>
    </message>
    <message>
        <source>Plan again after it has landed.</source>
        <translation>请在它降落后重新规划。</translation>
    </message>
    <message>
        <source>Shorten its service, or lengthen the shift.</source>
        <translation>请缩短其服务时间，或延长班次。</translation>
    </message>
    <message>
        <source>Let the truck leave later, or lengthen the shift.</source>
        <translation>请让卡车晚些出发，或延长班次。</translation>
    </message>
    <message>
        <source>Leave earlier, or search for longer.</source>
        <translation>请提前出发，或延长搜索时间。</translation>
    </message>
    <message>
        <source>the depot</source>
        <translation>仓库</translation>
    </message>
    <message>
        <source>the roadside</source>
        <translation>路边</translation>
    </message>
    <message>
        <source>Move stops to %1, which stands idle.</source>
        <translation>请把部分站点移给空闲的%1。</translation>
    </message>
    <message>
        <source>Overloaded by %1.</source>
        <translation>超载 %1。</translation>
    </message>
    <message>
        <source>Add a truck.</source>
        <translation>请增加一辆卡车。</translation>
    </message>
    <message>
        <source>The shift overruns by %1.</source>
        <translation>班次超时 %1。</translation>
    </message>
    <message>
        <source>Add a truck, or lengthen the shift.</source>
        <translation>请增加一辆卡车，或延长班次。</translation>
    </message>
    <message>
        <source>The driver works %1 past the time for a break.</source>
        <translation>司机在应休息之后又工作了 %1。</translation>
    </message>
    <message>
        <source>The drone is in the air, and no halt can take it in safely.</source>
        <translation>无人机正在空中，没有任何停靠点能安全回收它。</translation>
    </message>
    <message>
        <source>Do not launch the drone for %1.</source>
        <translation>不要为%1放飞无人机。</translation>
    </message>
    <message>
        <source>Have it landed now, wherever that is safe.</source>
        <translation>请立即让它在安全的地方降落。</translation>
    </message>
    <message>
        <source>Plan again.</source>
        <translation>请重新规划。</translation>
    </message>
    <message>
        <source>%1 is out of service. Its route ends at %2.</source>
        <translation>%1已停运，其路线于 %2 结束。</translation>
    </message>
    <message>
        <source>By %1 and not by its drone, because %2: %3.</source>
        <translation>由%1而非其无人机配送，因为%2：%3。</translation>
    </message>
    <message>
        <source>%1 is locked to %2, but %3 has left with its parcel.</source>
        <translation>%1已锁定给%2，但%3已带着其包裹出发。</translation>
    </message>
    <message>
        <source>%1 leaves after the time for the break, which is due by the middle of its shift instead.</source>
        <translation>%1在休息时段之后才出发，改为最迟在班次过半时休息。</translation>
    </message>
    <message>
        <source>To save memory on so large a day, traffic is predicted at steps of %1.</source>
        <translation>当天规模很大，为节省内存，每隔 %1 预测一次路况。</translation>
    </message>
    <message>
        <source>The clocks change from %1 to %2. Times are as the clock shows them.</source>
        <translation>时钟将从 %1 调到 %2。所有时间均以时钟显示为准。</translation>
    </message>
    <message>
        <source>Do not launch.</source>
        <translation>不要放飞。</translation>
    </message>
    <message>
        <source>Not checked against the day as it is now.</source>
        <translation>未按当天的最新安排核对。</translation>
    </message>
    <message>
        <source>The drone is in the air, in weather that it may not fly in. It can be down at %1 by %2; have it landed sooner if that is safe.</source>
        <translation>无人机正在空中，而当前天气不允许飞行。它可在 %2 之前于%1降落；如果安全，请让它更早降落。</translation>
    </message>
    <message>
        <source>Redirect the drone now: it lands at %1 at %2, not at %3.</source>
        <translation>请立即让无人机改航：它将于 %2 在%1降落，而不是%3。</translation>
    </message>
    <message>
        <source>Windows that close before the departure mean the next morning, where a shift reaches them.</source>
        <translation>在出发前就已结束的时间窗，如在班次范围内，则按次日凌晨理解。</translation>
    </message>
    <message>
        <source>After the clocks have gone back.</source>
        <translation>时钟回拨之后。</translation>
    </message>
    <message>
        <source>the sortie could outlast the battery</source>
        <translation>该架次可能耗尽电量</translation>
    </message>
    <message>
        <source>a wind of %1 is above its limit</source>
        <translation>%1 的风速超过其上限</translation>
    </message>
    <message>
        <source>it may not fly in rain</source>
        <translation>雨天不能飞行</translation>
    </message>
    <message>
        <source>it may not fly in snow</source>
        <translation>雪天不能飞行</translation>
    </message>
    <message>
        <source>it may not fly in fog</source>
        <translation>雾天不能飞行</translation>
    </message>
    <message>
        <source>it may not fly in thunderstorms</source>
        <translation>雷暴时不能飞行</translation>
    </message>
    <message>
        <source>%1 stays on the trucks: %2.</source>
        <translation>%1 留在卡车上：%2。</translation>
    </message>
    <message>
        <source>%1 stays on the trucks from %2 to %3: %4.</source>
        <translation>%1 在 %2 至 %3 留在卡车上：%4。</translation>
    </message>
    <message>
        <source>%1 keeps %2 from it</source>
        <translation>%1使 %2 无法到达</translation>
    </message>
    <message>
        <source>Plan it for other hours, or move it to where a truck can stop.</source>
        <translation>请改在其他时段规划，或将其移到卡车可以停靠的地方。</translation>
    </message>
    <message>
        <source>Send a smaller truck, or move it to where this one can stop.</source>
        <translation>请派较小的卡车，或将其移到这辆卡车可以停靠的地方。</translation>
    </message>
    <message>
        <source>Move it to where a truck can stop.</source>
        <translation>请将其移到卡车可以停靠的地方。</translation>
    </message>
    <message>
        <source>%1 shuts %2 in at the depot</source>
        <translation>%1使 %2 无法驶离仓库</translation>
    </message>
    <message>
        <source>the map&apos;s roads, one-ways and turn bans leave no way there from the depot and back</source>
        <translation>按地图上的道路、单行道和转弯限制，无法从仓库往返该处</translation>
    </message>
    <message>
        <source>If your trucks can pass there, move the depot to the other side of it.</source>
        <translation>如果您的卡车可以通过，请将仓库移到其另一侧。</translation>
    </message>
    <message>
        <source>Move it or the depot to a through street, or load a street map that covers the whole way.</source>
        <translation>请将该站点或仓库移到可通行的街道，或加载覆盖全程的街道地图。</translation>
    </message>
    <message numerus="yes">
        <source>The route has %n stop(s) too many.</source>
        <translation>
            <numerusform>该路线多出 %n 个站点。</numerusform>
        </translation>
    </message>
    <message>
        <source>it would cost %1, and is worth %2</source>
        <translation>成本为 %1，而价值为 %2</translation>
    </message>
    <message>
        <source>it is optional, though it fits on %1 for %2</source>
        <translation>它是可选的，但花 %2 可排入 %1</translation>
    </message>
    <message>
        <source>it is optional, and does not fit or does not pay</source>
        <translation>它是可选的，且排不下或不划算</translation>
    </message>
    <message>
        <source>it is optional, and no route has room for it in time</source>
        <translation>它是可选的，且没有路线能按时排入</translation>
    </message>
    <message>
        <source>it is locked to %1, which lacks the skill: %2</source>
        <translation>它锁定到 %1，而该车缺少技能：%2</translation>
    </message>
    <message>
        <source>no one truck has all of its skills: %1</source>
        <translation>没有一辆卡车具备其全部技能：%1</translation>
    </message>
    <message>
        <source>no truck has the skill: %1</source>
        <translation>没有卡车具备技能：%1</translation>
    </message>
    <message>
        <source>its volume of %1 is more than a truck holds</source>
        <translation>其体积 %1 超过卡车的容积</translation>
    </message>
    <message>
        <source>the trucks with its skills (%1) are too small for it</source>
        <translation>具备其技能（%1）的卡车太小</translation>
    </message>
    <message>
        <source>its parcel is ready at %1, after the hours of every truck that could take it</source>
        <translation>其包裹于 %1 备好，晚于所有可运送它的卡车的时段</translation>
    </message>
    <message>
        <source>the trucks that could take it have left, and may not come back for more</source>
        <translation>可运送它的卡车都已出发，且不能回来再装货</translation>
    </message>
    <message>
        <source>its parcel is ready at %1, and cannot be there before %2</source>
        <translation>其包裹于 %1 备好，%2 之前无法送达</translation>
    </message>
    <message>
        <source>%1 is the first truck that may take it, and cannot leave before %2</source>
        <translation>%1 是最早可运送它的卡车，但 %2 之前无法出发</translation>
    </message>
    <message>
        <source>Give a truck what it needs, in the fleet table.</source>
        <translation>请在车队表中为某辆卡车添加所需技能。</translation>
    </message>
    <message>
        <source>Lengthen a truck&apos;s hours, or carry it to another day.</source>
        <translation>请延长某辆卡车的时段，或改到他日。</translation>
    </message>
    <message>
        <source>Let a truck reload, in the fleet table.</source>
        <translation>请在车队表中允许某辆卡车再次装货。</translation>
    </message>
    <message>
        <source>Move it there to serve it today.</source>
        <translation>将其移到该车即可今天完成。</translation>
    </message>
    <message>
        <source>Let it start earlier, or ask for a later window.</source>
        <translation>请让它更早开始，或请求更晚的时间窗。</translation>
    </message>
    <message>
        <source>Have the parcel ready sooner, or ask for a later window.</source>
        <translation>请更早备好包裹，或请求更晚的时间窗。</translation>
    </message>
    <message>
        <source>Left for another day</source>
        <translation>留待他日</translation>
    </message>
    <message>
        <source>Comes to load %1 after the depot closes.</source>
        <translation>在仓库关门 %1 后才来装货。</translation>
    </message>
    <message>
        <source>Finishes %1 after the truck&apos;s hours end.</source>
        <translation>在卡车时段结束 %1 后才收工。</translation>
    </message>
    <message>
        <source>Add a truck, or let this one reload.</source>
        <translation>请增加卡车，或允许这辆车再次装货。</translation>
    </message>
    <message>
        <source>The load is %1 too large for the truck.</source>
        <translation>货物超出卡车容积 %1。</translation>
    </message>
    <message>
        <source>Add a truck, or allow more stops.</source>
        <translation>请增加卡车，或放宽站点上限。</translation>
    </message>
    <message>
        <source>Overtime</source>
        <translation>加班</translation>
    </message>
    <message>
        <source>only a station may take it, and no drone there can carry it and reach it today</source>
        <translation>只有机站可以配送，而今天那里没有无人机能载它到达</translation>
    </message>
    <message>
        <source>its parcel is at %1, whose drones cannot fly it now</source>
        <translation>其包裹在 %1，那里的无人机现在无法配送</translation>
    </message>
    <message>
        <source>Put the station out of service. When the parcel is back at the depot, plan again from that time and say so.</source>
        <translation>请将该机站设为停用。包裹回到仓库后，从那个时间重新规划并注明。</translation>
    </message>
    <message>
        <source>drone %1</source>
        <translation>%1 号无人机</translation>
    </message>
    <message>
        <source>the drone</source>
        <translation>无人机</translation>
    </message>
    <message>
        <source>Drone %1: %2</source>
        <translation>%1 号无人机：%2</translation>
    </message>
    <message>
        <source>Swap the battery first.</source>
        <translation>请先更换电池。</translation>
    </message>
    <message>
        <source>it failed at %1</source>
        <translation>于 %1 配送失败</translation>
    </message>
    <message>
        <source>it is not in any route yet</source>
        <translation>它还不在任何路线中</translation>
    </message>
    <message>
        <source>it has been delivered already</source>
        <translation>它已经送达</translation>
    </message>
    <message>
        <source>Try it again today, or carry it to the next day with the left-overs.</source>
        <translation>今天再试一次，或随剩余站点转到下一天。</translation>
    </message>
    <message>
        <source>Fit it in from the Stop menu, or plan again.</source>
        <translation>请从“站点”菜单插入，或重新规划。</translation>
    </message>
    <message>
        <source>%1: %2 is in the air, and lands at %3 at %4.</source>
        <translation>%1：%2正在空中，将于 %4 降落在 %3。</translation>
    </message>
    <message>
        <source>%1: %2 brings back the parcels for %3, and lands at %4 at %5.</source>
        <translation>%1：%2将带回 %3 的包裹，并于 %5 降落在 %4。</translation>
    </message>
    <message>
        <source>Times follow the marks up to %1.</source>
        <translation>时间已按截至 %1 的标记更新。</translation>
    </message>
    <message>
        <source>This plan is stale: its day or its street map has changed since it was made.</source>
        <translation>此方案已过期：制定之后，当天的安排或街道地图有了变化。</translation>
    </message>
    <message>
        <source>its parcel was brought back to a depot at which no truck that suits it starts</source>
        <translation>其包裹被带回的仓库没有合适的卡车出发</translation>
    </message>
    <message>
        <source>First unload the parcels for: %1.</source>
        <translation>请先卸下以下站点的包裹：%1。</translation>
    </message>
    <message>
        <source>Carry it to the next day with the left-overs.</source>
        <translation>请将其随剩余站点一起转到第二天。</translation>
    </message>
    <message>
        <source>Its parcel is not on this truck.</source>
        <translation>它的包裹不在这辆卡车上。</translation>
    </message>
    <message>
        <source>The route is %1 longer than the truck&apos;s range.</source>
        <translation>路线比卡车的续航里程长 %1。</translation>
    </message>
    <message>
        <source>Add a truck, or one that goes further.</source>
        <translation>请增加一辆卡车，或改用续航更长的卡车。</translation>
    </message>
</context>
<context>
    <name>Planning</name>
    <message>
        <source>The day has no depot on the map.</source>
        <translation>这一天在地图上没有仓库。</translation>
    </message>
    <message>
        <source>%L1 stops are more than the %L2 that Tandem plans at once. Split the day.</source>
        <translation>%L1 个站点超过了 Tandem 一次可规划的 %L2 个。请拆分这一天。</translation>
    </message>
    <message>
        <source>It is too late to cancel or move %1: by that time its parcel has been delivered. Undo the change, or choose an earlier time.</source>
        <translation>已来不及取消或移动%1：届时其包裹已经送达。请撤销更改，或选择更早的时间。</translation>
    </message>
    <message>
        <source>The day under way has another date. Change the date back; a time after midnight is understood as it is.</source>
        <translation>进行中的这一天是另一个日期。请把日期改回；午夜之后的时间可直接填写。</translation>
    </message>
    <message>
        <source>The day was planned again from %1 already. Choose a later time, or undo that.</source>
        <translation>当天已从 %1 起重新规划过。请选择更晚的时间，或撤销那次规划。</translation>
    </message>
    <message>
        <source>Planning %L1 places over %2 hours with %3 speeds of drone would need more than 2 GB of memory. Split the day, shorten the shifts, use fewer sizes of truck or types of drone, or compare fewer departures.</source>
        <translation>规划 %L1 个地点、%2 小时、%3 种无人机速度需要超过 2 GB 内存。请拆分当天任务、缩短班次、减少卡车尺寸或无人机类型，或比较更少的出发时间。</translation>
    </message>
    <message>
        <source>The depot %1 has no place on the map.</source>
        <translation>仓库 %1 在地图上没有位置。</translation>
    </message>
    <message>
        <source>The stops ask for more than the %1 skills that Tandem tells apart.</source>
        <translation>站点要求的技能超过了 Tandem 能区分的 %1 种。</translation>
    </message>
    <message>
        <source>%1 is at work already, so it must keep its role, and a station its place.</source>
        <translation>%1 已在工作，因此不能改变其角色；若是机站，也不能改变其位置。</translation>
    </message>
    <message>
        <source>A drone of %1 has flown already, so the truck must keep it.</source>
        <translation>%1 的一架无人机已经飞过，因此该卡车必须保留它。</translation>
    </message>
</context>
<context>
    <name>ProgressText</name>
    <message>
        <source>%1 should have marked its next stop %2 ago. It is taken to be that far behind.</source>
        <translation>%1 本应在 %2 前标记下一站。按落后这么久处理。</translation>
    </message>
    <message>
        <source>Passed with no mark, and so still to be served: %1.</source>
        <translation>已经过但未标记，因此仍待配送：%1。</translation>
    </message>
    <message>
        <source>Taken as delivered, though not marked: %1.</source>
        <translation>虽未标记，但视为已送达：%1。</translation>
    </message>
    <message>
        <source>Changed for %1:</source>
        <translation>%1 的变更：</translation>
    </message>
    <message>
        <source>No longer: %1.</source>
        <translation>取消：%1。</translation>
    </message>
    <message>
        <source>The order is new.</source>
        <translation>顺序有变。</translation>
    </message>
    <message>
        <source>Delivered: %1. Failed: %2. To come: %3.</source>
        <translation>已送达：%1。失败：%2。待办：%3。</translation>
    </message>
    <message>
        <source>Against the plan: %1 on average. After their window: %2.</source>
        <translation>与方案相比：平均 %1。超出时间窗：%2。</translation>
    </message>
    <message>
        <source>Failed %1</source>
        <translation>失败 %1</translation>
    </message>
    <message>
        <source>Collected %1</source>
        <translation>已取件 %1</translation>
    </message>
    <message>
        <source>Delivered %1</source>
        <translation>已送达 %1</translation>
    </message>
    <message>
        <source>Marked sooner after the stop before than a truck can drive there. Check the times of: %1.</source>
        <translation>与上一站的间隔短于卡车的行驶时间。请核对以下站点的时间：%1。</translation>
    </message>
    <message>
        <source>Check that the drone is down. It is taken to have landed at %1, but no mark says that the truck was there.</source>
        <translation>请确认无人机已落地。它被视为已于 %1 降落，但没有标记表明卡车当时在那里。</translation>
    </message>
    <message>
        <source>Added: %1.</source>
        <translation>增加：%1。</translation>
    </message>
    <message>
        <source>Now by drone: %1.</source>
        <translation>改由无人机：%1。</translation>
    </message>
    <message>
        <source>Now by truck: %1.</source>
        <translation>改由卡车：%1。</translation>
    </message>
    <message>
        <source>By the marks, these left the depot before they were ready. Check that they are aboard: %1.</source>
        <translation>按标记推算，这些包裹在备好之前就已离开仓库。请确认它们在车上：%1。</translation>
    </message>
    <message>
        <source>Taken as supplied with its parcels, though no mark says so: %1.</source>
        <translation>虽无标记证实，仍视为已收到包裹：%1。</translation>
    </message>
    <message>
        <source>By the marks, the flight to %1 took %2 of a battery. Check the times, and the drone.</source>
        <translation>按标记推算，飞往 %1 的架次用掉了 %2 的电量。请核对时间并检查无人机。</translation>
    </message>
    <message>
        <source>These marks do not fit the others of their truck, so the route shows another time for them. Check the times of: %1.</source>
        <translation>这些标记与同一卡车的其他标记不符，因此路线上显示的是另一个时间。请核对以下站点的时间：%1。</translation>
    </message>
    <message>
        <source>By the marks, these were flown before they had reached their micro-depot. Check that they were delivered: %1.</source>
        <translation>按标记推算，这些包裹在送达微仓之前就已起飞。请确认它们已送达：%1。</translation>
    </message>
</context>
<context>
    <name>RawTable</name>
    <message>
        <source>this is an old or password-protected Excel file. Save it as .xlsx or CSV</source>
        <translation>这是旧版或受密码保护的 Excel 文件。请另存为 .xlsx 或 CSV</translation>
    </message>
    <message>
        <source>The file is not Unicode, and was read as %1. Check names with accents.</source>
        <translation>该文件不是 Unicode 编码，已按 %1 读取。请检查含特殊字符的名称。</translation>
    </message>
    <message>
        <source>it is empty</source>
        <translation>内容为空</translation>
    </message>
    <message>
        <source>row %1: it has more than %2 columns</source>
        <translation>第 %1 行：超过 %2 列</translation>
    </message>
    <message>
        <source>it has more than the %L1 stops that Tandem plans at once. Split the day</source>
        <translation>站点数超过了 Tandem 一次可规划的 %L1 个。请拆分这一天</translation>
    </message>
    <message>
        <source>it is damaged, or is not an Excel workbook</source>
        <translation>文件已损坏，或不是 Excel 工作簿</translation>
    </message>
    <message>
        <source>row %1: a quotation mark takes the following rows into one cell</source>
        <translation>第 %1 行：一个引号把后面的行并入了同一个单元格</translation>
    </message>
    <message>
        <source>it has no sheet &quot;%1&quot;, but these: %2</source>
        <translation>没有工作表“%1”，只有：%2</translation>
    </message>
    <message>
        <source>Only the sheet &quot;%1&quot; was read, of: %2.</source>
        <translation>只读取了工作表“%1”，全部工作表：%2。</translation>
    </message>
    <message>
        <source>it is no workbook, and so has no sheet &quot;%1&quot;</source>
        <translation>这不是工作簿，因此没有工作表“%1”</translation>
    </message>
    <message>
        <source>row %1: the cells hold far more text than a day needs</source>
        <translation>第 %1 行：单元格中的文字远超一天所需</translation>
    </message>
    <message>
        <source>the sheet &quot;%1&quot; is too large to be one day. Copy the day&apos;s stops to a new workbook</source>
        <translation>工作表“%1”太大，不像是一天的数据。请把当天的站点复制到新工作簿</translation>
    </message>
    <message numerus="yes">
        <source>%n hidden row(s) were left out: %1.</source>
        <translation>
            <numerusform>已略去 %n 个隐藏行：%1。</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>Remark</name>
    <message numerus="yes">
        <source>(likewise in %n more row(s): %1)</source>
        <translation>
            <numerusform>（另有 %n 行同样如此：%1）</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>RiskText</name>
    <message>
        <source>On time on only %1 of days.</source>
        <translation>只有 %1 的日子能准时。</translation>
    </message>
    <message>
        <source>The sortie outlasts the battery on %1 of days.</source>
        <translation>该架次有 %1 的日子会耗尽电量。</translation>
    </message>
    <message>
        <source>Every stop is on time on at least %1 of days</source>
        <translation>每个站点至少有 %1 的日子准时</translation>
    </message>
    <message numerus="yes">
        <source>On time on an average day, but %n stop(s) may not hold in traffic</source>
        <translation>
            <numerusform>平均路况下准时，但有 %n 个站点遇到拥堵可能出问题</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>RoadText</name>
    <message>
        <source>a height limit of %1</source>
        <translation>%1 的限高</translation>
    </message>
    <message>
        <source>a width limit of %1</source>
        <translation>%1 的限宽</translation>
    </message>
    <message>
        <source>a length limit of %1</source>
        <translation>%1 的限长</translation>
    </message>
    <message>
        <source>a weight limit of %1</source>
        <translation>%1 的限重</translation>
    </message>
    <message>
        <source>an axle load limit of %1</source>
        <translation>%1 的轴重限制</translation>
    </message>
    <message>
        <source>a barrier</source>
        <translation>路障</translation>
    </message>
    <message>
        <source>a ban</source>
        <translation>禁行规定</translation>
    </message>
    <message>
        <source>%1 on %2</source>
        <translation>%2 上的%1</translation>
    </message>
    <message>
        <source>%1 during the working hours</source>
        <translation>工作时段内%1</translation>
    </message>
    <message>
        <source>The last %1 to %2 are on foot, because of %3. Allow for that in its service time.</source>
        <translation>由于%3，到 %2 的最后 %1 需要步行。请在其服务时间中预留。</translation>
    </message>
    <message>
        <source>The depot is far from any street that the trucks may drive, so its legs are straight lines, which heed no limit.</source>
        <translation>仓库远离卡车可以通行的街道，因此其路段为直线，不考虑任何限制。</translation>
    </message>
    <message>
        <source>The depot is %1 from the nearest street that the trucks may drive. That stretch is not timed.</source>
        <translation>仓库距卡车可以通行的最近街道 %1。这一段未计入时间。</translation>
    </message>
    <message>
        <source>The fleet has so many sizes that some keep to the roads of a larger truck: %1.</source>
        <translation>车队的尺寸种类太多，部分卡车按较大卡车的道路行驶：%1。</translation>
    </message>
    <message>
        <source>a height limit with no readable figure</source>
        <translation>数值无法识别的限高</translation>
    </message>
    <message>
        <source>a size or weight limit with no readable figure</source>
        <translation>数值无法识别的尺寸或重量限制</translation>
    </message>
    <message>
        <source>The routes start and end %1 from the depot, because of %2. Check that the trucks can drive that stretch, which is not timed.</source>
        <translation>由于%2，路线的起点和终点距仓库 %1。请确认卡车能够驶过这一段；它未计入时间。</translation>
    </message>
    <message>
        <source>That concerns the depot: %1.</source>
        <translation>涉及的仓库：%1。</translation>
    </message>
</context>
<context>
    <name>RowReader</name>
    <message>
        <source>&quot;%1&quot; is not a latitude and a longitude</source>
        <translation>“%1”不是一对纬度和经度</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a clear length of time. Write it in minutes</source>
        <translation>“%1”不是明确的时长。请以分钟填写</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is neither yes nor no</source>
        <translation>“%1”既不是 yes 也不是 no</translation>
    </message>
    <message>
        <source>it has %1 cells, and the header has %2</source>
        <translation>该行有 %1 个单元格，而表头有 %2 个</translation>
    </message>
    <message>
        <source>it has a latitude or a longitude, but not both</source>
        <translation>纬度和经度只有其一</translation>
    </message>
    <message>
        <source>its position is 0, 0, which usually means that it is unknown</source>
        <translation>位置为 0, 0，通常表示位置未知</translation>
    </message>
    <message>
        <source>it has neither coordinates nor an address</source>
        <translation>既没有坐标也没有地址</translation>
    </message>
    <message>
        <source>&quot;%1&quot; could mean thousands or a fraction. Write it without a thousands separator</source>
        <translation>“%1”可能表示千位，也可能表示小数。请不要使用千位分隔符</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a weight</source>
        <translation>“%1”不是重量</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is a formula with no value. Open the workbook in a spreadsheet, and save it again</source>
        <translation>“%1”是没有值的公式。请用电子表格软件打开工作簿并重新保存</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a coordinate in degrees</source>
        <translation>“%1”不是以度为单位的坐标</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a quantity</source>
        <translation>“%1”不是数量</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a unit of weight</source>
        <translation>“%1”不是重量单位</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a volume</source>
        <translation>“%1”不是体积</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a depot, a delivery or a pickup. If the column means something else, ignore it</source>
        <translation>“%1”不是仓库、配送或取件。若该列另有含义，请忽略它</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a priority. Write high or optional, or leave it empty</source>
        <translation>“%1”不是优先级。请写“高”或“可选”，或留空</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a clear amount of money</source>
        <translation>“%1”不是明确的金额</translation>
    </message>
    <message>
        <source>a depot has one window, and not two</source>
        <translation>仓库只有一个时间窗，而非两个</translation>
    </message>
</context>
<context>
    <name>SheetPages</name>
    <message>
        <source>Page %1 of %2</source>
        <translation>第 %1 页，共 %2 页</translation>
    </message>
</context>
<context>
    <name>SheetsPdf</name>
    <message>
        <source>Unserved stops</source>
        <translation>未配送的站点</translation>
    </message>
    <message numerus="yes">
        <source>%n more problem(s) below.</source>
        <translation>
            <numerusform>下文还有 %n 个问题。</numerusform>
        </translation>
    </message>
    <message>
        <source>Time</source>
        <translation>时间</translation>
    </message>
    <message>
        <source>Signature</source>
        <translation>签名</translation>
    </message>
</context>
<context>
    <name>StopDialog</name>
    <message>
        <source>These are the first one&apos;s values; a change applies to all.</source>
        <translation>显示的是第一个的值；更改将应用于全部。</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>名称</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>打开</translation>
    </message>
    <message>
        <source>A depot has one window.</source>
        <translation>仓库只有一个时间窗。</translation>
    </message>
    <message>
        <source>Loading</source>
        <translation>装货</translation>
    </message>
    <message>
        <source>None</source>
        <translation>无</translation>
    </message>
    <message>
        <source>Delivery</source>
        <translation>配送</translation>
    </message>
    <message>
        <source>Pickup</source>
        <translation>取件</translation>
    </message>
    <message>
        <source>Unknown</source>
        <translation>未知</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a clear time such as 13:30, 1:30 PM or 01:30.</source>
        <translation>“%1”不是明确的时间，如 13:30、1:30 PM 或 01:30。</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>价值</translation>
    </message>
    <message>
        <source>Serve it if it fits</source>
        <translation>排得下就完成</translation>
    </message>
    <message>
        <source>It is served only where that costs less.</source>
        <translation>仅在成本低于此值时完成。</translation>
    </message>
</context>
<context>
    <name>StopMenu</name>
    <message>
        <source>&amp;Delete</source>
        <translation>删除(&amp;D)</translation>
    </message>
    <message>
        <source>Serve by &amp;truck</source>
        <translation>改由卡车配送(&amp;T)</translation>
    </message>
    <message>
        <source>Serve by d&amp;rone</source>
        <translation>改由无人机配送(&amp;R)</translation>
    </message>
    <message>
        <source>Serve &amp;earlier</source>
        <translation>提前配送(&amp;E)</translation>
    </message>
    <message>
        <source>Serve &amp;later</source>
        <translation>推后配送(&amp;L)</translation>
    </message>
    <message>
        <source>&amp;Move to</source>
        <translation>移至(&amp;M)</translation>
    </message>
    <message>
        <source>Lock the &amp;whole route</source>
        <translation>锁定整条路线(&amp;W)</translation>
    </message>
    <message>
        <source>Change a lock</source>
        <translation>更改锁定</translation>
    </message>
    <message>
        <source>Truck &amp;only</source>
        <translation>仅限卡车(&amp;O)</translation>
    </message>
    <message>
        <source>Loc&amp;k to</source>
        <translation>锁定到(&amp;K)</translation>
    </message>
    <message>
        <source>Serve &amp;with</source>
        <translation>交给(&amp;W)</translation>
    </message>
    <message>
        <source>Det&amp;ails…</source>
        <translation>详情(&amp;A)…</translation>
    </message>
    <message>
        <source>Leave for a&amp;nother day</source>
        <translation>留待他日(&amp;N)</translation>
    </message>
    <message>
        <source>&amp;Fly drones from this depot</source>
        <translation>从此仓库放飞无人机(&amp;F)</translation>
    </message>
    <message>
        <source>Serve by drone &amp;%1</source>
        <translation>由 &amp;%1 号无人机配送</translation>
    </message>
    <message>
        <source>Change its &amp;place on the map</source>
        <translation>在地图上更改位置(&amp;P)</translation>
    </message>
    <message>
        <source>F&amp;it into the plan…</source>
        <translation>插入方案(&amp;I)…</translation>
    </message>
    <message>
        <source>Mark &amp;failed…</source>
        <translation>标记为失败(&amp;F)…</translation>
    </message>
    <message>
        <source>Mark deli&amp;vered…</source>
        <translation>标记为已送达(&amp;V)…</translation>
    </message>
    <message>
        <source>Try a&amp;gain today</source>
        <translation>今天再试(&amp;G)</translation>
    </message>
    <message>
        <source>Remove the mark</source>
        <translation>移除标记</translation>
    </message>
</context>
<context>
    <name>StopText</name>
    <message>
        <source>Normal</source>
        <translation>普通</translation>
    </message>
    <message>
        <source>High priority</source>
        <translation>高优先级</translation>
    </message>
    <message>
        <source>Optional</source>
        <translation>可选</translation>
    </message>
    <message>
        <source>Optional, worth %1</source>
        <translation>可选，价值 %1</translation>
    </message>
    <message>
        <source>Needs: %1</source>
        <translation>需要：%1</translation>
    </message>
    <message>
        <source>Ready at %1</source>
        <translation>%1 备好</translation>
    </message>
</context>
<context>
    <name>StopTip</name>
    <message>
        <source>By %1 at %2</source>
        <translation>%2 由%1配送</translation>
    </message>
    <message>
        <source>Uses %1 of the battery</source>
        <translation>消耗 %1 的电量</translation>
    </message>
    <message>
        <source>Likely arrival %1, on time %2 of days</source>
        <translation>可能到达 %1，准时概率 %2</translation>
    </message>
    <message>
        <source>Outlasts the battery on %1 of days</source>
        <translation>超出续航的概率 %1</translation>
    </message>
    <message>
        <source>Not on the map yet. Select it and click its place.</source>
        <translation>尚未放到地图上。请选中它，再点击其位置。</translation>
    </message>
    <message>
        <source>Outside the model&apos;s area: traffic here is estimated, not predicted.</source>
        <translation>在模型区域之外：此处路况为估算值而非预测值。</translation>
    </message>
    <message>
        <source>The model has seen few trips near here, so times are less sure.</source>
        <translation>模型在这附近见过的行程很少，时间不太可靠。</translation>
    </message>
    <message>
        <source>Placed approximately, by the house numbers nearby. Drag it to the door.</source>
        <translation>按附近门牌号大致定位。请将其拖到门口。</translation>
    </message>
    <message>
        <source>Pickup of %1</source>
        <translation>取件 %1</translation>
    </message>
    <message>
        <source>By %1 of %2 at %3</source>
        <translation>由 %2 的%1于 %3 送达</translation>
    </message>
</context>
<context>
    <name>StopsImport</name>
    <message>
        <source>needs a street map to be found</source>
        <translation>需要街道地图才能查找</translation>
    </message>
    <message>
        <source>is not on the street map</source>
        <translation>不在街道地图上</translation>
    </message>
    <message>
        <source>is on a known street, but the map lacks that house number</source>
        <translation>所在街道已知，但地图上没有该门牌号</translation>
    </message>
    <message numerus="yes">
        <source>matches %n place(s)</source>
        <translation>
            <numerusform>匹配到 %n 个地点</numerusform>
        </translation>
    </message>
    <message>
        <source>the id &quot;%1&quot; is in row %2 already</source>
        <translation>编号“%1”已出现在第 %2 行</translation>
    </message>
    <message>
        <source>it has more than the %L1 stops that Tandem plans at once. Split the day</source>
        <translation>站点数超过了 Tandem 一次可规划的 %L1 个。请拆分这一天</translation>
    </message>
    <message>
        <source>%1, row %2: %3</source>
        <translation>%1，第 %2 行：%3</translation>
    </message>
    <message>
        <source>The day has stops with these ids already: %1.</source>
        <translation>这一天已有这些编号的站点：%1。</translation>
    </message>
    <message>
        <source>The day would have more than the %L1 stops that Tandem plans at once.</source>
        <translation>这一天的站点将超过 Tandem 一次可规划的 %L1 个。</translation>
    </message>
    <message>
        <source>row %1</source>
        <translation>第 %1 行</translation>
    </message>
    <message>
        <source>Left out, as cancelled: %1.</source>
        <translation>因已取消而略去：%1。</translation>
    </message>
    <message>
        <source>Left out, as for another day: %1.</source>
        <translation>因属于其他日期而略去：%1。</translation>
    </message>
    <message>
        <source>its stops are for %1, and the day is %2</source>
        <translation>其站点属于 %1，而当天是 %2</translation>
    </message>
    <message>
        <source>has an approximate place, by the house numbers nearby</source>
        <translation>按附近门牌号大致定位</translation>
    </message>
    <message>
        <source>Most addresses are not on this street map, so those that were found may be namesakes in another town.</source>
        <translation>多数地址不在此街道地图上，因此找到的可能是其他城镇的同名地址。</translation>
    </message>
    <message>
        <source>is on the map, but not in that town or postcode</source>
        <translation>在地图上，但不在该城镇或邮编内</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a latitude and a longitude</source>
        <translation>“%1”不是纬度和经度</translation>
    </message>
    <message>
        <source>Row %1: %2.</source>
        <translation>第 %1 行：%2。</translation>
    </message>
    <message numerus="yes">
        <source>%n bad row(s) were left out.</source>
        <translation>
            <numerusform>已略去 %n 个错误行。</numerusform>
        </translation>
    </message>
    <message>
        <source>These may weigh more than was read, as they have several items or weights, and go by truck: %1.</source>
        <translation>以下包裹含多件商品或多个重量，实际可能更重，将由卡车配送：%1。</translation>
    </message>
    <message>
        <source>trucks end their day at a depot. Make this row one, and name it as their end in the fleet table</source>
        <translation>卡车在仓库收工。请把此行设为仓库，并在车队表中指定为终点</translation>
    </message>
    <message>
        <source>by its name, it was taken for a depot</source>
        <translation>根据名称，已将其视为仓库</translation>
    </message>
    <message>
        <source>a day has at most %1 depots</source>
        <translation>一天最多有 %1 个仓库</translation>
    </message>
    <message>
        <source>The trucks start from the depots in turn. The fleet table can say otherwise.</source>
        <translation>卡车依次分配到各仓库出发。可在车队表中另行指定。</translation>
    </message>
</context>
<context>
    <name>StopsModel</name>
    <message>
        <source>&quot;%1&quot; is not a window. Write it like 9:00-11:00 or 1pm-3pm, leave an open end blank, and put a semicolon between two.</source>
        <translation>“%1”不是时间窗。请写成 9:00-11:00 或 1pm-3pm，不限的一端留空，两个时间窗之间用分号分隔。</translation>
    </message>
</context>
<context>
    <name>TableTimes</name>
    <message>
        <source>it is not clear what times such as %1 mean. Choose the meaning of their columns, or write them like 14:00</source>
        <translation>无法确定 %1 这样的时间的含义。请选择这些列的含义，或写成 14:00 的形式</translation>
    </message>
    <message>
        <source>Bare numbers were read as clock times: %1 is %2.</source>
        <translation>纯数字已按钟点读取：%1 即 %2。</translation>
    </message>
    <message>
        <source>Bare numbers were read as seconds after midnight: %1 is %2.</source>
        <translation>纯数字已按午夜后的秒数读取：%1 即 %2。</translation>
    </message>
    <message>
        <source>Bare numbers were read as minutes after midnight: %1 is %2.</source>
        <translation>纯数字已按午夜后的分钟数读取：%1 即 %2。</translation>
    </message>
    <message>
        <source>Dates were read with the month first.</source>
        <translation>日期已按月在前读取。</translation>
    </message>
    <message>
        <source>Dates were read with the day first.</source>
        <translation>日期已按日在前读取。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; was not taken for the date of delivery. If it is, choose that meaning.</source>
        <translation>未将“%1”视为配送日期。如果它是，请选择该含义。</translation>
    </message>
    <message>
        <source>The date %1 was taken from the table.</source>
        <translation>日期 %1 取自表格。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a date</source>
        <translation>“%1”不是日期</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a clear time such as 13:30, 1:30 PM or 01:30</source>
        <translation>“%1”不是 13:30、1:30 PM 或 01:30 这样明确的时间</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a clear window such as 13:00-15:00 or 1pm-3pm</source>
        <translation>“%1”不是 13:00-15:00 或 1pm-3pm 这样明确的时间窗</translation>
    </message>
    <message>
        <source>the window closes before it opens. Write 5 PM as 17:00, and 1:30 the next morning as 25:30</source>
        <translation>时间窗的结束早于开始。下午 5 点请写作 17:00，次日凌晨 1:30 请写作 25:30</translation>
    </message>
    <message>
        <source>its title names a date that may not be the day&apos;s</source>
        <translation>标题中的日期可能不是当天</translation>
    </message>
</context>
<context>
    <name>Timeline</name>
    <message>
        <source>Failed</source>
        <translation>失败</translation>
    </message>
</context>
<context>
    <name>Towns</name>
    <message>
        <source>near %1</source>
        <translation>在 %1 附近</translation>
    </message>
    <message>
        <source>%L1 km from %2</source>
        <translation>距 %2 %L1 公里</translation>
    </message>
</context>
<context>
    <name>Tracker</name>
    <message>
        <source>%1 cannot be marked: no truck has it in this plan.</source>
        <translation>无法标记 %1：本方案中没有卡车负责它。</translation>
    </message>
    <message>
        <source>%1 is marked at %2, which is after the time now.</source>
        <translation>%1 标记于 %2，晚于当前时间。</translation>
    </message>
</context>
<context>
    <name>ZoneEditor</name>
    <message>
        <source>Delete a no-fly zone</source>
        <translation>删除禁飞区</translation>
    </message>
    <message>
        <source>Zone %1</source>
        <translation>区域 %1</translation>
    </message>
    <message>
        <source>Reshape a no-fly zone</source>
        <translation>调整禁飞区</translation>
    </message>
    <message>
        <source>Add a no-fly zone</source>
        <translation>添加禁飞区</translation>
    </message>
</context>
<context>
    <name>Zones</name>
    <message>
        <source>a position is not a longitude and a latitude</source>
        <translation>某个位置不是经度和纬度</translation>
    </message>
    <message>
        <source>The server that wrote the zones cut them short, so some are missing. Download a smaller area.</source>
        <translation>生成禁飞区的服务器截断了结果，部分区域缺失。请下载较小的范围。</translation>
    </message>
    <message>
        <source>Zones with no shape were left out: %1.</source>
        <translation>已略去没有形状的区域：%1。</translation>
    </message>
    <message>
        <source>Ceiling of %1 %2</source>
        <translation>限高 %1 %2</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is a %2, which encloses nothing. Use polygons, or points with a radius in metres</source>
        <translation>“%1”是 %2，不围成任何区域。请使用多边形，或带半径（米）的点</translation>
    </message>
    <message>
        <source>line %1: &quot;%2&quot; is not a longitude and a latitude</source>
        <translation>第 %1 行：“%2”不是经度和纬度</translation>
    </message>
    <message>
        <source>The file links to other files, which were not fetched.</source>
        <translation>此文件链接到其他文件，未予获取。</translation>
    </message>
    <message>
        <source>line %1: it is not KML (%2)</source>
        <translation>第 %1 行：不是 KML（%2）</translation>
    </message>
    <message numerus="yes">
        <source>%n point(s) or line(s) enclose nothing, and were left out: %1.</source>
        <translation>
            <numerusform>%n 个点或线不围成区域，已略去：%1。</numerusform>
        </translation>
    </message>
    <message>
        <source>it is not GeoJSON, ED-269, ED-318, KML or KMZ</source>
        <translation>不是 GeoJSON、ED-269、ED-318、KML 或 KMZ</translation>
    </message>
    <message>
        <source>the latitude and longitude of &quot;%1&quot; look swapped. The longitude must come first</source>
        <translation>“%1”的经纬度似乎颠倒了。经度必须在前</translation>
    </message>
    <message>
        <source>the positions of &quot;%1&quot; are not degrees. Export the zones in WGS 84 (EPSG:4326)</source>
        <translation>“%1”的位置不是以度为单位。请以 WGS 84（EPSG:4326）导出</translation>
    </message>
    <message>
        <source>Zones with a faulty outline are closed as rectangles: %1.</source>
        <translation>轮廓有误的区域按矩形封闭：%1。</translation>
    </message>
    <message>
        <source>Zones that need permission count as closed: %1.</source>
        <translation>需要许可的区域视为封闭：%1。</translation>
    </message>
    <message>
        <source>Zones that apply at certain hours count as closed all day: %1.</source>
        <translation>仅在特定时段生效的区域视为全天封闭：%1。</translation>
    </message>
    <message>
        <source>Zones that begin at a height above the sea count as closed from the ground: %1.</source>
        <translation>下限为海拔高度的区域视为从地面起封闭：%1。</translation>
    </message>
    <message>
        <source>The holes in zones count as closed: %1.</source>
        <translation>区域中的空洞视为封闭：%1。</translation>
    </message>
    <message>
        <source>Zone %1</source>
        <translation>区域 %1</translation>
    </message>
    <message>
        <source>it holds no polygons, and no points with a radius</source>
        <translation>其中没有多边形，也没有带半径的点</translation>
    </message>
    <message>
        <source>it holds %L1 zones. Put the day&apos;s stops on the map first, so that those near them can be kept</source>
        <translation>其中有 %L1 个区域。请先把当天的站点放到地图上，以便保留附近的区域</translation>
    </message>
    <message>
        <source>None of the zones is near the day. The first lies %1.</source>
        <translation>没有任何区域靠近当天的站点。第一个区域%1。</translation>
    </message>
    <message>
        <source>Of %L1 zones, the %L2 near the day were kept.</source>
        <translation>在 %L1 个区域中，保留了靠近当天站点的 %L2 个。</translation>
    </message>
    <message numerus="yes">
        <source>%n area(s) allow flights up to 400 ft, and were left out.</source>
        <translation>
            <numerusform>%n 个区域允许飞行至 400 英尺，已略去。</numerusform>
        </translation>
    </message>
    <message>
        <source>the day would have more than %L1 zones. Split the day, or the file</source>
        <translation>当天的区域将超过 %L1 个。请拆分当天任务或文件</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a unit of length</source>
        <translation>“%1”不是长度单位</translation>
    </message>
    <message>
        <source>the radius of &quot;%1&quot; is under 10 m, and so may be in another unit. Give it in metres</source>
        <translation>“%1”的半径小于 10 米，可能用了其他单位。请以米为单位</translation>
    </message>
    <message>
        <source>The zones&apos; names are not Unicode, and were read as %1.</source>
        <translation>区域名称不是 Unicode，已按 %1 读取。</translation>
    </message>
</context>
<context>
    <name>tandem::Banner</name>
    <message>
        <source>Dismiss</source>
        <translation>关闭</translation>
    </message>
    <message>
        <source>More…</source>
        <translation>更多…</translation>
    </message>
</context>
<context>
    <name>tandem::CityKeeper</name>
    <message>
        <source>This day was planned with %1, which is no longer there.</source>
        <translation>这一天是用 %1 规划的，该文件已不在原处。</translation>
    </message>
    <message>
        <source>%1 does not cover this day. Start a new day to plan there.</source>
        <translation>%1 没有覆盖这一天的站点。请新建工作日以在该地规划。</translation>
    </message>
    <message>
        <source>%1 is large. Search for your town or place the depot, and the streets around it are read.</source>
        <translation>%1 很大。请搜索您的城镇或放置仓库，随后会读取其周围的街道。</translation>
    </message>
</context>
<context>
    <name>tandem::Commands</name>
    <message>
        <source>&amp;File</source>
        <translation>文件(&amp;F)</translation>
    </message>
    <message>
        <source>&amp;New day</source>
        <translation>新建工作日(&amp;N)</translation>
    </message>
    <message>
        <source>New day &amp;from this one</source>
        <translation>以此为基础新建(&amp;F)</translation>
    </message>
    <message>
        <source>With its &amp;stops</source>
        <translation>保留站点(&amp;S)</translation>
    </message>
    <message>
        <source>With only its &amp;depot and fleet</source>
        <translation>只保留仓库和车队(&amp;D)</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>打开(&amp;O)…</translation>
    </message>
    <message>
        <source>Open &amp;recent</source>
        <translation>最近打开(&amp;R)</translation>
    </message>
    <message>
        <source>Open a &amp;demo</source>
        <translation>打开示例(&amp;D)</translation>
    </message>
    <message>
        <source>&amp;Manhattan</source>
        <translation>曼哈顿(&amp;M)</translation>
    </message>
    <message>
        <source>&amp;Rush hour</source>
        <translation>高峰时段(&amp;R)</translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation>保存(&amp;S)</translation>
    </message>
    <message>
        <source>Save &amp;as…</source>
        <translation>另存为(&amp;A)…</translation>
    </message>
    <message>
        <source>&amp;Import stops…</source>
        <translation>导入站点(&amp;I)…</translation>
    </message>
    <message>
        <source>Se&amp;ttings…</source>
        <translation>设置(&amp;T)…</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>退出(&amp;Q)</translation>
    </message>
    <message>
        <source>&amp;Export</source>
        <translation>导出(&amp;E)</translation>
    </message>
    <message>
        <source>Route sheets to &amp;print (PDF)…</source>
        <translation>可打印的路单（PDF）(&amp;P)…</translation>
    </message>
    <message>
        <source>Document (*.pdf)</source>
        <translation>文档 (*.pdf)</translation>
    </message>
    <message>
        <source>Route sheets in &amp;one CSV…</source>
        <translation>路单合为一个 CSV(&amp;O)…</translation>
    </message>
    <message>
        <source>Spreadsheet (*.csv)</source>
        <translation>电子表格 (*.csv)</translation>
    </message>
    <message>
        <source>A CSV for &amp;each truck…</source>
        <translation>每辆卡车一个 CSV(&amp;E)…</translation>
    </message>
    <message>
        <source>&amp;GeoJSON…</source>
        <translation>GeoJSON(&amp;G)…</translation>
    </message>
    <message>
        <source>GP&amp;X…</source>
        <translation>GPX(&amp;X)…</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>编辑(&amp;E)</translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation>撤销(&amp;U)</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation>重做(&amp;R)</translation>
    </message>
    <message>
        <source>&amp;Paste stops…</source>
        <translation>粘贴站点(&amp;P)…</translation>
    </message>
    <message>
        <source>&amp;Delete</source>
        <translation>删除(&amp;D)</translation>
    </message>
    <message>
        <source>Go to the &amp;next panel</source>
        <translation>转到下一个面板(&amp;N)</translation>
    </message>
    <message>
        <source>&amp;Stop</source>
        <translation>站点(&amp;S)</translation>
    </message>
    <message>
        <source>&amp;Map</source>
        <translation>地图(&amp;M)</translation>
    </message>
    <message>
        <source>&amp;Select and move</source>
        <translation>选择和移动(&amp;S)</translation>
    </message>
    <message>
        <source>&amp;Add stops</source>
        <translation>添加站点(&amp;A)</translation>
    </message>
    <message>
        <source>Place the &amp;depot</source>
        <translation>放置仓库(&amp;D)</translation>
    </message>
    <message>
        <source>Draw a no-fly &amp;polygon</source>
        <translation>绘制多边形禁飞区(&amp;P)</translation>
    </message>
    <message>
        <source>Draw a no-fly &amp;circle</source>
        <translation>绘制圆形禁飞区(&amp;C)</translation>
    </message>
    <message>
        <source>&amp;Import no-fly zones…</source>
        <translation>导入禁飞区(&amp;I)…</translation>
    </message>
    <message>
        <source>Zoom in</source>
        <translation>放大</translation>
    </message>
    <message>
        <source>Zoom out</source>
        <translation>缩小</translation>
    </message>
    <message>
        <source>&amp;Fit the day</source>
        <translation>显示全部(&amp;F)</translation>
    </message>
    <message>
        <source>Colour legs by sp&amp;eed</source>
        <translation>按速度给路段着色(&amp;E)</translation>
    </message>
    <message>
        <source>Show where the model has seen &amp;trips</source>
        <translation>显示模型见过行程的地方(&amp;T)</translation>
    </message>
    <message>
        <source>Show &amp;residential areas</source>
        <translation>显示住宅区(&amp;R)</translation>
    </message>
    <message>
        <source>&amp;Open a street map…</source>
        <translation>打开街道地图(&amp;O)…</translation>
    </message>
    <message>
        <source>Do&amp;wnload streets for this area</source>
        <translation>下载此区域的街道(&amp;W)</translation>
    </message>
    <message>
        <source>C&amp;lose the street map</source>
        <translation>关闭街道地图(&amp;L)</translation>
    </message>
    <message>
        <source>&amp;Plan</source>
        <translation>规划(&amp;P)</translation>
    </message>
    <message>
        <source>Plan again from a &amp;time of day…</source>
        <translation>从某一时刻起重新规划(&amp;T)…</translation>
    </message>
    <message>
        <source>P&amp;lay or pause</source>
        <translation>播放或暂停(&amp;L)</translation>
    </message>
    <message>
        <source>&amp;Compare</source>
        <translation>比较(&amp;C)</translation>
    </message>
    <message>
        <source>Traffic &amp;model…</source>
        <translation>路况模型(&amp;M)…</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>帮助(&amp;H)</translation>
    </message>
    <message>
        <source>&amp;About Tandem</source>
        <translation>关于 Tandem(&amp;A)</translation>
    </message>
    <message>
        <source>About Tandem</source>
        <translation>关于 Tandem</translation>
    </message>
    <message>
        <source>Tools</source>
        <translation>工具</translation>
    </message>
    <message>
        <source>&amp;Stop, and keep the best plan</source>
        <translation>停止并保留最佳方案(&amp;S)</translation>
    </message>
    <message>
        <source>&amp;Plan the day</source>
        <translation>规划这一天(&amp;P)</translation>
    </message>
    <message>
        <source>Stop</source>
        <comment>verb</comment>
        <translation>停止</translation>
    </message>
    <message>
        <source>Plan</source>
        <comment>verb</comment>
        <translation>规划</translation>
    </message>
    <message>
        <source>Plan again</source>
        <translation>重新规划</translation>
    </message>
    <message>
        <source>This day is under way. Planning it from the morning forgets what is delivered.</source>
        <translation>这一天已经开始。从早上重新规划会丢弃已完成的配送记录。</translation>
    </message>
    <message>
        <source>From a time of day…</source>
        <translation>从某一时刻起…</translation>
    </message>
    <message>
        <source>From the morning</source>
        <translation>从早上开始</translation>
    </message>
    <message>
        <source>&amp;Quick (%1 s)</source>
        <translation>快速（%1 秒）(&amp;Q)</translation>
    </message>
    <message>
        <source>&amp;Normal (%1 s)</source>
        <translation>普通（%1 秒）(&amp;N)</translation>
    </message>
    <message>
        <source>&amp;Thorough (%1 s)</source>
        <translation>彻底（%1 秒）(&amp;T)</translation>
    </message>
    <message>
        <source>&amp;Keep improving this plan</source>
        <translation>继续改进此方案(&amp;K)</translation>
    </message>
    <message>
        <source>S&amp;earch</source>
        <translation>搜索力度(&amp;E)</translation>
    </message>
    <message>
        <source>&amp;Remove all no-fly zones</source>
        <translation>移除所有禁飞区(&amp;R)</translation>
    </message>
    <message>
        <source>Remove all no-fly zones</source>
        <translation>移除所有禁飞区</translation>
    </message>
    <message>
        <source>&amp;My cities</source>
        <translation>我的城市(&amp;M)</translation>
    </message>
    <message>
        <source>Learn from past &amp;days…</source>
        <translation>从过去的日子学习(&amp;D)…</translation>
    </message>
    <message>
        <source>&amp;Use learned service times</source>
        <translation>使用学到的服务时间(&amp;U)</translation>
    </message>
    <message>
        <source>With its &amp;left-overs</source>
        <translation>带上未完成的站点(&amp;L)</translation>
    </message>
    <message>
        <source>Fleet &amp;table…</source>
        <translation>车队表(&amp;T)…</translation>
    </message>
    <message>
        <source>One truck, &amp;three drones</source>
        <translation>一车三机(&amp;T)</translation>
    </message>
    <message>
        <source>Tandem %1 plans routes for trucks that carry drones.

The shipped traffic model learned from New York taxis of 2009 to 2016, mostly in Manhattan (NYC Taxi and Limousine Commission; weather from NOAA). Streets © OpenStreetMap contributors. Shores from GSHHG and NYC Planning. Towns from GeoNames.

Free software under the GNU General Public License, version 3 or later.</source>
        <translation>Tandem %1 为搭载无人机的卡车规划路线。

随附的交通模型学习自 2009 至 2016 年的纽约出租车，主要在曼哈顿（纽约市出租车和轿车委员会；天气来自 NOAA）。街道 © OpenStreetMap 贡献者。海岸线来自 GSHHG 和 NYC Planning。城镇来自 GeoNames。

自由软件，遵循 GNU 通用公共许可证第 3 版或更高版本。</translation>
    </message>
    <message>
        <source>A p&amp;hone page for each truck…</source>
        <translation>每辆卡车一个手机页面(&amp;H)…</translation>
    </message>
    <message>
        <source>One phone page for &amp;all…</source>
        <translation>全部卡车一个手机页面(&amp;A)…</translation>
    </message>
    <message>
        <source>Web page (*.html)</source>
        <translation>网页 (*.html)</translation>
    </message>
    <message>
        <source>&amp;Find</source>
        <translation>查找(&amp;F)</translation>
    </message>
    <message>
        <source>Select with a lass&amp;o</source>
        <translation>套索选择(&amp;O)</translation>
    </message>
    <message>
        <source>F&amp;ollow</source>
        <translation>跟踪(&amp;O)</translation>
    </message>
    <message>
        <source>Mark &amp;failed…</source>
        <translation>标记为失败(&amp;F)…</translation>
    </message>
    <message>
        <source>Mark &amp;delivered…</source>
        <translation>标记为已送达(&amp;D)…</translation>
    </message>
    <message>
        <source>&amp;Import actuals…</source>
        <translation>导入实绩(&amp;I)…</translation>
    </message>
    <message>
        <source>&amp;Planned against actual…</source>
        <translation>计划与实际对比(&amp;P)…</translation>
    </message>
    <message>
        <source>Select the stops to mark first.</source>
        <translation>请先选择要标记的站点。</translation>
    </message>
    <message>
        <source>No route is open to that stop. Plan again to see why.</source>
        <translation>没有路线可接收该站点。请重新规划以查看原因。</translation>
    </message>
    <message>
        <source>&amp;Guide</source>
        <translation>指南（英文）(&amp;G)</translation>
    </message>
</context>
<context>
    <name>tandem::CompareView</name>
    <message>
        <source>Export…</source>
        <translation>导出…</translation>
    </message>
    <message>
        <source>When should the trucks leave?
Choose what to compare, and press Compare.</source>
        <translation>卡车该几点出发？
请选择要比较的内容，然后点击“比较”。</translation>
    </message>
    <message>
        <source>Figures of each plan</source>
        <translation>各方案的数据</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>取消</translation>
    </message>
    <message>
        <source>Compare</source>
        <translation>比较</translation>
    </message>
    <message>
        <source>The day has changed since this comparison.</source>
        <translation>此次比较之后，这一天已有改动。</translation>
    </message>
    <message>
        <source>Comparing…</source>
        <translation>正在比较…</translation>
    </message>
    <message>
        <source>There are no stops to compare plans for.</source>
        <translation>没有站点，无法比较方案。</translation>
    </message>
    <message>
        <source>Compare plans</source>
        <translation>比较方案</translation>
    </message>
    <message>
        <source>Use a compared plan</source>
        <translation>采用比较中的方案</translation>
    </message>
    <message>
        <source>Export the comparison</source>
        <translation>导出比较结果</translation>
    </message>
    <message>
        <source>comparison</source>
        <translation>比较</translation>
    </message>
    <message>
        <source>Picture (*.png)</source>
        <translation>图片 (*.png)</translation>
    </message>
    <message>
        <source>Document (*.pdf)</source>
        <translation>文档 (*.pdf)</translation>
    </message>
    <message>
        <source>Spreadsheet (*.csv)</source>
        <translation>电子表格 (*.csv)</translation>
    </message>
    <message>
        <source>Exported %1.</source>
        <translation>已导出 %1。</translation>
    </message>
    <message>
        <source>The comparison was cancelled: memory does not hold so large a day twice.</source>
        <translation>比较已取消：内存容不下两份如此大规模的任务。</translation>
    </message>
    <message>
        <source>Wait for the plan first: memory does not hold so large a day twice.</source>
        <translation>请先等待规划完成：内存容不下两份如此大规模的任务。</translation>
    </message>
    <message>
        <source>This day is under way. A compared plan starts from the morning, and forgets what is delivered. Use it anyway?</source>
        <translation>当天已在进行中。比较得到的方案从早上开始，不会保留已送达的记录。仍要使用吗？</translation>
    </message>
</context>
<context>
    <name>tandem::ComparisonChart</name>
    <message>
        <source>Cost of each plan</source>
        <translation>各方案的费用</translation>
    </message>
    <message>
        <source>Cost (%1)</source>
        <translation>费用（%1）</translation>
    </message>
    <message>
        <source>Driving time</source>
        <translation>行驶时间</translation>
    </message>
    <message>
        <source>Promised</source>
        <translation>预计费用</translation>
    </message>
    <message>
        <source>★ Best</source>
        <translation>★ 最佳</translation>
    </message>
</context>
<context>
    <name>tandem::ComparisonSetup</name>
    <message>
        <source>A range of departures</source>
        <translation>一段出发时间</translation>
    </message>
    <message>
        <source>from</source>
        <translation>从</translation>
    </message>
    <message>
        <source>to</source>
        <translation>到</translation>
    </message>
    <message>
        <source>every</source>
        <translation>每隔</translation>
    </message>
    <message>
        <source>A list of departures</source>
        <translation>若干出发时间</translation>
    </message>
    <message>
        <source>at</source>
        <translation>时间</translation>
    </message>
    <message>
        <source>With and without drones</source>
        <translation>使用与不用无人机</translation>
    </message>
    <message>
        <source>Two kinds of weather</source>
        <translation>两种天气</translation>
    </message>
    <message>
        <source>first</source>
        <translation>第一种</translation>
    </message>
    <message>
        <source>second</source>
        <translation>第二种</translation>
    </message>
    <message>
        <source>A plan blind to traffic</source>
        <translation>不考虑路况的方案</translation>
    </message>
    <message>
        <source>straight lines at</source>
        <translation>直线行驶，速度</translation>
    </message>
    <message>
        <source>A safety margin</source>
        <translation>安全余量</translation>
    </message>
    <message>
        <source>of</source>
        <translation>大小</translation>
    </message>
    <message>
        <source>What to compare</source>
        <translation>比较内容</translation>
    </message>
    <message>
        <source>min</source>
        <translation>分钟</translation>
    </message>
    <message>
        <source>With and without even hours</source>
        <translation>工时均衡与否</translation>
    </message>
    <message>
        <source>What would another drone save?</source>
        <translation>再加一架无人机能省多少？</translation>
    </message>
    <message>
        <source>Numbers of trucks</source>
        <translation>卡车数量</translation>
    </message>
</context>
<context>
    <name>tandem::DayDocument</name>
    <message>
        <source>it has changed on disk since it was opened</source>
        <translation>打开之后，它在磁盘上已被更改</translation>
    </message>
</context>
<context>
    <name>tandem::DayForm</name>
    <message>
        <source>Change &quot;%1&quot;</source>
        <translation>更改“%1”</translation>
    </message>
    <message>
        <source>min</source>
        <translation>分钟</translation>
    </message>
</context>
<context>
    <name>tandem::DayMap</name>
    <message>
        <source>Click to add stops. Press Esc when you are done.</source>
        <translation>点击以添加站点。完成后按 Esc。</translation>
    </message>
    <message>
        <source>Click where the trucks start and end.</source>
        <translation>点击卡车出发和返回的位置。</translation>
    </message>
    <message>
        <source>Click each corner of the no-fly zone, then the first one again.</source>
        <translation>依次点击禁飞区的各个顶点，最后再点击第一个。</translation>
    </message>
    <message>
        <source>Click the centre of the no-fly zone, then its edge.</source>
        <translation>先点击禁飞区的圆心，再点击其边缘。</translation>
    </message>
    <message>
        <source>Click where %1 is, or search for it.</source>
        <translation>点击 %1 所在的位置，或进行搜索。</translation>
    </message>
    <message>
        <source>Drag the zone or its handles. Delete removes it.</source>
        <translation>拖动区域或其控制点。按 Delete 可删除。</translation>
    </message>
    <message>
        <source>Add stops with the pin tool, or drop a spreadsheet here.</source>
        <translation>用图钉工具添加站点，或把电子表格拖到这里。</translation>
    </message>
    <message>
        <source>Place %1</source>
        <translation>放置 %1</translation>
    </message>
    <message>
        <source>Add a stop here</source>
        <translation>在此添加站点</translation>
    </message>
    <message>
        <source>Put the depot here</source>
        <translation>把仓库放在这里</translation>
    </message>
    <message>
        <source>Delete this no-fly zone</source>
        <translation>删除此禁飞区</translation>
    </message>
    <message>
        <source>Add another depot here</source>
        <translation>在此再添加一个仓库</translation>
    </message>
    <message>
        <source>Add a micro-depot for drones here</source>
        <translation>在此添加无人机微仓</translation>
    </message>
    <message>
        <source>Draw around the stops to select. Then right-click one to move them all.</source>
        <translation>圈出要选择的站点，然后右键单击其中一个即可一起移动。</translation>
    </message>
    <message>
        <source>Click the new place of %1.</source>
        <translation>请单击 %1 的新位置。</translation>
    </message>
    <message>
        <source>A planned stop does not follow a drag, which would change its address.</source>
        <translation>已规划的站点不能拖动，否则会改变其地址。</translation>
    </message>
    <message>
        <source>Change its place</source>
        <translation>更改位置</translation>
    </message>
</context>
<context>
    <name>tandem::DayPanel</name>
    <message>
        <source>Date</source>
        <translation>日期</translation>
    </message>
    <message>
        <source>Departure</source>
        <translation>出发时间</translation>
    </message>
    <message>
        <source>Trucks may leave later</source>
        <translation>卡车可以晚些出发</translation>
    </message>
    <message>
        <source>Each truck leaves at its cheapest time, at or after the departure.</source>
        <translation>每辆卡车在出发时间或之后费用最低的时刻出发。</translation>
    </message>
    <message>
        <source>Weather</source>
        <translation>天气</translation>
    </message>
    <message>
        <source>Conditions</source>
        <translation>状况</translation>
    </message>
    <message>
        <source>Custom</source>
        <translation>自定义</translation>
    </message>
    <message>
        <source>Temperature</source>
        <translation>气温</translation>
    </message>
    <message>
        <source>Humidity</source>
        <translation>湿度</translation>
    </message>
    <message>
        <source>Rain</source>
        <translation>雨</translation>
    </message>
    <message>
        <source>Snow</source>
        <translation>雪</translation>
    </message>
    <message>
        <source>As melted water.</source>
        <translation>按融化后的水量计。</translation>
    </message>
    <message>
        <source>Visibility</source>
        <translation>能见度</translation>
    </message>
    <message>
        <source>Wind</source>
        <translation>风速</translation>
    </message>
    <message>
        <source>Calm</source>
        <translation>无风</translation>
    </message>
    <message>
        <source>Wind from</source>
        <translation>风向</translation>
    </message>
    <message>
        <source>Traffic</source>
        <translation>路况</translation>
    </message>
    <message>
        <source>Truck pace</source>
        <translation>卡车用时比</translation>
    </message>
    <message>
        <source>How long your trucks take, as a multiple of a taxi&apos;s time.</source>
        <translation>您的卡车用时是出租车的多少倍。</translation>
    </message>
    <message>
        <source>Safety margin</source>
        <translation>安全余量</translation>
    </message>
    <message>
        <source>None</source>
        <translation>无</translation>
    </message>
    <message>
        <source>Plans on driving times that are this much longer. Compare shows what that costs.</source>
        <translation>按延长这么多的行驶时间来规划。“比较”可显示其代价。</translation>
    </message>
    <message>
        <source>Residential shortcut</source>
        <translation>住宅区简化计算</translation>
    </message>
    <message>
        <source>Times legs between residential streets by average speed. A little faster, and less accurate.</source>
        <translation>住宅街道之间的路段按平均速度计时。略快，但不够准确。</translation>
    </message>
    <message>
        <source>Hourly weather</source>
        <translation>逐小时天气</translation>
    </message>
    <message>
        <source>Depot</source>
        <translation>仓库</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>名称</translation>
    </message>
    <message>
        <source>It closes</source>
        <translation>有关门时间</translation>
    </message>
    <message>
        <source>Back by</source>
        <translation>返回时间</translation>
    </message>
    <message>
        <source>Fog</source>
        <translation>雾</translation>
    </message>
    <message>
        <source>Thunder</source>
        <translation>雷暴</translation>
    </message>
    <message>
        <source>Plan to be</source>
        <translation>方案偏好</translation>
    </message>
    <message>
        <source>Dependable</source>
        <translation>可靠</translation>
    </message>
    <message>
        <source>Cheapest</source>
        <translation>最省钱</translation>
    </message>
    <message>
        <source>A dependable plan leaves room for slow traffic. The cheapest is on time only on an average day.</source>
        <translation>可靠的方案为拥堵留有余地；最省钱的方案只在平均路况下准时。</translation>
    </message>
    <message>
        <source>On time</source>
        <translation>准时</translation>
    </message>
    <message>
        <source>The least chance of being on time, at each stop.</source>
        <translation>每个站点准时的最低概率。</translation>
    </message>
    <message>
        <source>Get the forecast</source>
        <translation>获取天气预报</translation>
    </message>
    <message>
        <source>Sends the depot&apos;s position, rounded to about 10 km, to the server in the settings.</source>
        <translation>将仓库位置（精确到约 10 公里）发送到设置中的服务器。</translation>
    </message>
    <message>
        <source>Getting the forecast…</source>
        <translation>正在获取天气预报…</translation>
    </message>
    <message>
        <source>Use a weather file…</source>
        <translation>使用天气文件…</translation>
    </message>
    <message>
        <source>NOAA, Open-Meteo or National Weather Service (*.csv *.gz *.json *.geojson)</source>
        <translation>NOAA、Open-Meteo 或美国国家气象局 (*.csv *.gz *.json *.geojson)</translation>
    </message>
    <message>
        <source>Hour by hour</source>
        <translation>逐小时</translation>
    </message>
    <message>
        <source>Gusts</source>
        <translation>阵风</translation>
    </message>
    <message>
        <source>Loading</source>
        <translation>装货</translation>
    </message>
    <message>
        <source>How long before the departure loading must begin.</source>
        <translation>需要在出发前多久开始装货。</translation>
    </message>
    <message>
        <source>Clear the notes on imports</source>
        <translation>清除导入说明</translation>
    </message>
    <message>
        <source>Takes what was assumed in reading files off the summary and the sheets.</source>
        <translation>从摘要和路单中去掉读取文件时所作的假设。</translation>
    </message>
    <message>
        <source>Serve from the stop&apos;s own kerb</source>
        <translation>在站点一侧路边停靠</translation>
    </message>
    <message>
        <source>On a two-way street, the truck halts on the side of the stop, so that the driver need not cross.</source>
        <translation>在双向街道上，卡车停在站点所在一侧，司机无需横穿马路。</translation>
    </message>
</context>
<context>
    <name>tandem::DronePanel</name>
    <message>
        <source>Fly drones today</source>
        <translation>今天使用无人机</translation>
    </message>
    <message>
        <source>Tandem plans flights. It does not certify that they comply with aviation rules.</source>
        <translation>Tandem 只规划飞行，不证明其符合航空法规。</translation>
    </message>
    <message>
        <source>Type</source>
        <translation>型号</translation>
    </message>
    <message>
        <source>Add a type</source>
        <translation>添加型号</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>移除</translation>
    </message>
    <message>
        <source>Add a type of drone</source>
        <translation>添加无人机型号</translation>
    </message>
    <message>
        <source>Drone %1</source>
        <translation>无人机 %1</translation>
    </message>
    <message>
        <source>Remove a type of drone</source>
        <translation>移除无人机型号</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>名称</translation>
    </message>
    <message>
        <source>Payload</source>
        <translation>载重</translation>
    </message>
    <message>
        <source>Airspeed</source>
        <translation>空速</translation>
    </message>
    <message>
        <source>Launch</source>
        <translation>放飞</translation>
    </message>
    <message>
        <source>Drop</source>
        <translation>投递</translation>
    </message>
    <message>
        <source>Recovery</source>
        <translation>回收</translation>
    </message>
    <message>
        <source>Cost factor</source>
        <translation>费用系数</translation>
    </message>
    <message>
        <source>A flight costs this share of what a truck would for the same time and distance.</source>
        <translation>相同时间和距离下，飞行费用占卡车费用的比例。</translation>
    </message>
    <message>
        <source>Battery</source>
        <translation>电池</translation>
    </message>
    <message>
        <source>Endurance</source>
        <translation>续航</translation>
    </message>
    <message>
        <source>With no parcel, from the start of launch to the end of recovery.</source>
        <translation>空载时，从开始放飞到回收完毕。</translation>
    </message>
    <message>
        <source>Fully loaded</source>
        <translation>满载续航</translation>
    </message>
    <message>
        <source>The same</source>
        <translation>相同</translation>
    </message>
    <message>
        <source>The endurance with a full payload, from the data sheet.</source>
        <translation>数据表上的满载续航时间。</translation>
    </message>
    <message>
        <source>Reserve</source>
        <translation>预留电量</translation>
    </message>
    <message>
        <source>None</source>
        <translation>无</translation>
    </message>
    <message>
        <source>Limits</source>
        <translation>限制</translation>
    </message>
    <message>
        <source>Wind limit</source>
        <translation>风速上限</translation>
    </message>
    <message>
        <source>Line of sight</source>
        <translation>视距</translation>
    </message>
    <message>
        <source>Any distance</source>
        <translation>不限</translation>
    </message>
    <message>
        <source>The truck stays parked</source>
        <translation>卡车原地等待</translation>
    </message>
    <message>
        <source>The drone returns to the stop that it left.</source>
        <translation>无人机返回它起飞的站点。</translation>
    </message>
    <message>
        <source>No flying in rain</source>
        <translation>雨天不飞</translation>
    </message>
    <message>
        <source>No flying in snow</source>
        <translation>雪天不飞</translation>
    </message>
    <message>
        <source>No flying in fog</source>
        <translation>雾天不飞</translation>
    </message>
    <message>
        <source>No flying in thunderstorms</source>
        <translation>雷暴天气不飞</translation>
    </message>
    <message>
        <source>Flying height</source>
        <translation>飞行高度</translation>
    </message>
    <message>
        <source>Above the ground, for all drones. A zone with a ceiling is closed only to those that fly higher.</source>
        <translation>离地高度，适用于所有无人机。有限高的区域只对飞得更高的无人机封闭。</translation>
    </message>
    <message>
        <source>Volume</source>
        <translation>体积</translation>
    </message>
    <message>
        <source>Parcels</source>
        <translation>包裹数</translation>
    </message>
    <message>
        <source>The most in one sortie, within the payload, the volume and the battery.</source>
        <translation>一个架次的最多件数，不超过载重、容积和电量。</translation>
    </message>
    <message>
        <source>Swap</source>
        <translation>换电</translation>
    </message>
    <message>
        <source>The driver&apos;s time for a fresh battery between two sorties, on top of the launch.</source>
        <translation>司机在两个架次之间更换电池的时间，不含起飞用时。</translation>
    </message>
    <message>
        <source>Energy by phase</source>
        <translation>按阶段计算能耗</translation>
    </message>
    <message>
        <source>Climbing, flying, hovering and descending each draw their own power, for the load of the moment. Otherwise a whole sortie is charged at its load at take-off.</source>
        <translation>爬升、巡航、悬停和下降按当时的载重各自计算功耗。否则整个架次都按起飞载重计算。</translation>
    </message>
    <message>
        <source>Hovering</source>
        <translation>悬停</translation>
    </message>
    <message>
        <source>How long it can hover with no parcel, from the data sheet.</source>
        <translation>空载时可悬停多久，见规格表。</translation>
    </message>
    <message>
        <source>Climb</source>
        <translation>爬升</translation>
    </message>
    <message>
        <source>No time</source>
        <translation>不计时间</translation>
    </message>
    <message>
        <source>Descent</source>
        <translation>下降</translation>
    </message>
    <message>
        <source>Climbing power</source>
        <translation>爬升功率</translation>
    </message>
    <message>
        <source>× hovering</source>
        <translation>× 悬停</translation>
    </message>
    <message>
        <source>Charge</source>
        <translation>电量</translation>
    </message>
    <message>
        <source>What a full battery holds. It counts only for the CO₂.</source>
        <translation>满电电池的容量。仅用于计算 CO₂。</translation>
    </message>
    <message>
        <source>CO₂</source>
        <translation>CO₂</translation>
    </message>
    <message>
        <source>Of your electricity. At first the US mean of 2022.</source>
        <translation>您所用电力的排放。初始值为美国 2022 年平均值。</translation>
    </message>
</context>
<context>
    <name>tandem::FileCommands</name>
    <message>
        <source>Autosave failed. %1</source>
        <translation>自动保存失败。%1</translation>
    </message>
    <message>
        <source>Import no-fly zones</source>
        <translation>导入禁飞区</translation>
    </message>
    <message numerus="yes">
        <source>Added %n no-fly zone(s).</source>
        <translation>
            <numerusform>已添加 %n 个禁飞区。</numerusform>
        </translation>
    </message>
    <message>
        <source>Open</source>
        <translation>打开</translation>
    </message>
    <message>
        <source>Days and stops tables (*.tandem *.csv *.tsv *.txt *.xlsx)</source>
        <translation>工作日和站点表 (*.tandem *.csv *.tsv *.txt *.xlsx)</translation>
    </message>
    <message>
        <source>Import stops</source>
        <translation>导入站点</translation>
    </message>
    <message>
        <source>Stops tables (*.csv *.tsv *.txt *.xlsx)</source>
        <translation>站点表 (*.csv *.tsv *.txt *.xlsx)</translation>
    </message>
    <message>
        <source>All files (*)</source>
        <translation>所有文件 (*)</translation>
    </message>
    <message>
        <source>the clipboard</source>
        <translation>剪贴板</translation>
    </message>
    <message>
        <source>Saved %1.</source>
        <translation>已保存 %1。</translation>
    </message>
    <message>
        <source>Save the day</source>
        <translation>保存工作日</translation>
    </message>
    <message>
        <source>Tandem day (*.tandem)</source>
        <translation>Tandem 工作日 (*.tandem)</translation>
    </message>
    <message>
        <source>Unsaved changes</source>
        <translation>未保存的更改</translation>
    </message>
    <message>
        <source>Save the changes to this day?</source>
        <translation>要保存对这一天的更改吗？</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>导出</translation>
    </message>
    <message>
        <source>%1 routes</source>
        <translation>%1 路线</translation>
    </message>
    <message>
        <source>Exported %1.</source>
        <translation>已导出 %1。</translation>
    </message>
    <message>
        <source>Folder for the route sheets</source>
        <translation>存放路单的文件夹</translation>
    </message>
    <message numerus="yes">
        <source>Exported %n route sheet(s).</source>
        <translation>
            <numerusform>已导出 %n 份路单。</numerusform>
        </translation>
    </message>
    <message>
        <source>The stops and settings are whole.</source>
        <translation>站点和设置完好。</translation>
    </message>
    <message>
        <source>It is open in another window too. Neither will see the other&apos;s changes.</source>
        <translation>它也在另一个窗口中打开，两边都看不到对方的更改。</translation>
    </message>
    <message>
        <source>Changed on disk</source>
        <translation>磁盘上的文件已更改</translation>
    </message>
    <message>
        <source>%1 has been changed by another window or program since this day was read from it.</source>
        <translation>读取之后，%1已被另一个窗口或程序更改。</translation>
    </message>
    <message>
        <source>Save under another name…</source>
        <translation>另存为…</translation>
    </message>
    <message>
        <source>Replace those changes</source>
        <translation>覆盖那些更改</translation>
    </message>
    <message numerus="yes">
        <source>The plan has %n problem(s), which the route sheets will show.</source>
        <translation>
            <numerusform>方案有 %n 个问题，路单上会标明。</numerusform>
        </translation>
    </message>
    <message>
        <source>Export anyway</source>
        <translation>仍然导出</translation>
    </message>
    <message>
        <source>GeoJSON, KML, ED-269 or ED-318 (*.geojson *.json *.kml *.kmz)</source>
        <translation>GeoJSON、KML、ED-269 或 ED-318 (*.geojson *.json *.kml *.kmz)</translation>
    </message>
    <message>
        <source>This plan is stale: %1.</source>
        <translation>此方案已过时：%1。</translation>
    </message>
    <message>
        <source>actuals need the day&apos;s plan. Open that first</source>
        <translation>实绩需要当天的方案。请先打开它</translation>
    </message>
    <message numerus="yes">
        <source>Read %n mark(s).</source>
        <translation>
            <numerusform>已读取 %n 条标记。</numerusform>
        </translation>
    </message>
    <message>
        <source>Import actuals</source>
        <translation>导入实绩</translation>
    </message>
    <message>
        <source>Actuals (*.csv *.tsv *.txt *.xlsx)</source>
        <translation>实绩 (*.csv *.tsv *.txt *.xlsx)</translation>
    </message>
    <message numerus="yes">
        <source>%n stop(s) came along that had no mark, and may yet be delivered on the day before.</source>
        <translation>
            <numerusform>已带入 %n 个未标记的站点，它们仍可能在前一天送达。</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>tandem::FitDialog</name>
    <message>
        <source>Fit %1 into the plan</source>
        <translation>将 %1 插入方案</translation>
    </message>
    <message>
        <source>Places for the stop</source>
        <translation>该站点的可选位置</translation>
    </message>
    <message>
        <source>By</source>
        <translation>由</translation>
    </message>
    <message>
        <source>After</source>
        <translation>前一站</translation>
    </message>
    <message>
        <source>At</source>
        <translation>时间</translation>
    </message>
    <message>
        <source>Adds</source>
        <translation>增加</translation>
    </message>
    <message>
        <source>Leads to</source>
        <translation>结果</translation>
    </message>
    <message>
        <source>Fit it in</source>
        <translation>插入</translation>
    </message>
    <message>
        <source>Every other stop keeps its truck and its order.</source>
        <translation>其他站点的卡车和顺序都不变。</translation>
    </message>
    <message numerus="yes">
        <source>%n more problem(s)</source>
        <translation>
            <numerusform>多 %n 个问题</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n more fragile stop(s)</source>
        <translation>
            <numerusform>多 %n 个不稳的站点</numerusform>
        </translation>
    </message>
    <message>
        <source>back at %1</source>
        <translation>%1 返回</translation>
    </message>
</context>
<context>
    <name>tandem::FleetDialog</name>
    <message>
        <source>Fleet table</source>
        <translation>车队表</translation>
    </message>
    <message>
        <source>Type in a cell to change it, or select several in a column to change them all. Grey values hold where a truck has none of its own.</source>
        <translation>在单元格中输入即可更改；选中同一列的多个单元格可一并更改。卡车没有自己的值时，采用灰色的值。</translation>
    </message>
    <message>
        <source>Trucks</source>
        <translation>卡车</translation>
    </message>
    <message>
        <source>Add a truck</source>
        <translation>添加卡车</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>移除</translation>
    </message>
    <message>
        <source>Import…</source>
        <translation>导入…</translation>
    </message>
    <message>
        <source>Import a fleet</source>
        <translation>导入车队</translation>
    </message>
    <message>
        <source>Fleet tables (*.csv *.tsv *.txt *.xlsx)</source>
        <translation>车队表 (*.csv *.tsv *.txt *.xlsx)</translation>
    </message>
    <message>
        <source>Export…</source>
        <translation>导出…</translation>
    </message>
    <message>
        <source>Export the fleet</source>
        <translation>导出车队</translation>
    </message>
    <message>
        <source>fleet</source>
        <translation>车队</translation>
    </message>
    <message>
        <source>Spreadsheet (*.csv)</source>
        <translation>电子表格 (*.csv)</translation>
    </message>
    <message>
        <source>Use this fleet for new days</source>
        <translation>新工作日使用此车队</translation>
    </message>
    <message>
        <source>New days will start with these trucks and drones.</source>
        <translation>新的工作日将使用这些卡车和无人机。</translation>
    </message>
    <message>
        <source>Done</source>
        <translation>已完成</translation>
    </message>
    <message>
        <source>Select the trucks to remove. At least one must stay.</source>
        <translation>请选择要移除的卡车。至少须保留一辆。</translation>
    </message>
    <message>
        <source>Remove trucks</source>
        <translation>移除卡车</translation>
    </message>
    <message numerus="yes">
        <source>Imported %n truck(s).</source>
        <translation>
            <numerusform>已导入 %n 辆卡车。</numerusform>
        </translation>
    </message>
    <message>
        <source>Exported %1.</source>
        <translation>已导出 %1。</translation>
    </message>
</context>
<context>
    <name>tandem::FleetModel</name>
    <message>
        <source>Change &quot;%1&quot;</source>
        <translation>更改“%1”</translation>
    </message>
</context>
<context>
    <name>tandem::FleetPanel</name>
    <message>
        <source>Trucks</source>
        <translation>卡车</translation>
    </message>
    <message>
        <source>Edit</source>
        <translation>编辑</translation>
    </message>
    <message>
        <source>All trucks</source>
        <translation>所有卡车</translation>
    </message>
    <message>
        <source>The trucks differ. These are the first one&apos;s values; a change applies to all.</source>
        <translation>各卡车不尽相同。这里显示第一辆的值；更改会应用于全部。</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>名称</translation>
    </message>
    <message>
        <source>Capacity</source>
        <translation>载重</translation>
    </message>
    <message>
        <source>Shift</source>
        <translation>班次</translation>
    </message>
    <message>
        <source>h</source>
        <translation>小时</translation>
    </message>
    <message>
        <source>None</source>
        <translation>无</translation>
    </message>
    <message>
        <source>Keep its route as it is</source>
        <translation>保持其路线不变</translation>
    </message>
    <message>
        <source>Costs</source>
        <translation>费用</translation>
    </message>
    <message>
        <source>Wage</source>
        <translation>工资</translation>
    </message>
    <message>
        <source>Vehicle</source>
        <translation>车辆</translation>
    </message>
    <message>
        <source>Fixed per truck</source>
        <translation>每车固定费用</translation>
    </message>
    <message>
        <source>Pay for standing time too</source>
        <translation>停驻时间也计薪</translation>
    </message>
    <message>
        <source>Drivers are paid from departure to return. Otherwise they are paid only while they drive.</source>
        <translation>司机从出发到返回均计薪。否则只在行驶时计薪。</translation>
    </message>
    <message>
        <source>Starts from</source>
        <translation>最早开始</translation>
    </message>
    <message>
        <source>Starts by</source>
        <translation>最晚开始</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>时长</translation>
    </message>
    <message>
        <source>Out of service</source>
        <translation>停运</translation>
    </message>
    <message>
        <source>Breaks</source>
        <translation>休息</translation>
    </message>
    <message>
        <source>At a set time</source>
        <translation>在固定时段</translation>
    </message>
    <message>
        <source>After working</source>
        <translation>连续工作满</translation>
    </message>
    <message>
        <source>No limit</source>
        <translation>不限</translation>
    </message>
    <message>
        <source>The most work before a break, and between two. Waiting for a window does not count.</source>
        <translation>休息之前及两次休息之间的最长工作时间。等待时间窗不计入。</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>尺寸</translation>
    </message>
    <message>
        <source>Vans</source>
        <translation>厢式货车</translation>
    </message>
    <message>
        <source>Gives the size of a van to every truck that has none of its own. Up to 3.5 t, bans on heavy goods vehicles do not apply.</source>
        <translation>未单独设置尺寸的卡车均按厢式货车计。3.5 吨及以下不受重型货车禁行限制。</translation>
    </message>
    <message>
        <source>Height</source>
        <translation>高度</translation>
    </message>
    <message>
        <source>Width</source>
        <translation>宽度</translation>
    </message>
    <message>
        <source>Length</source>
        <comment>of a truck</comment>
        <translation>长度</translation>
    </message>
    <message>
        <source>Gross weight</source>
        <translation>总质量</translation>
    </message>
    <message>
        <source>Use every driver</source>
        <translation>用上每位司机</translation>
    </message>
    <message>
        <source>Gives every truck about the same working hours, and says what that costs.</source>
        <translation>让每辆卡车的工时大致相同，并说明其成本。</translation>
    </message>
    <message>
        <source>Fleet table…</source>
        <translation>车队表…</translation>
    </message>
    <message>
        <source>Each truck&apos;s depots, hours, volume, skills and overtime; import and export.</source>
        <translation>每辆卡车的仓库、时段、容积、技能和加班；导入与导出。</translation>
    </message>
    <message>
        <source>Drones</source>
        <translation>无人机</translation>
    </message>
    <message>
        <source>Drone %1</source>
        <translation>无人机 %1</translation>
    </message>
    <message>
        <source>CO₂</source>
        <translation>CO₂</translation>
    </message>
    <message>
        <source>At first a round estimate for a diesel truck or van. It does not change the plan.</source>
        <translation>初始值为柴油卡车或厢式车的粗略估计。它不影响方案。</translation>
    </message>
</context>
<context>
    <name>tandem::ForecastDownload</name>
    <message>
        <source>&quot;%1&quot; is not the address of a forecast server.</source>
        <translation>“%1”不是预报服务器的地址。</translation>
    </message>
    <message>
        <source>%1 has no forecast for this place. The National Weather Service covers the United States; elsewhere, name an Open-Meteo server in the settings.</source>
        <translation>%1 没有此地的预报。美国国家气象局只覆盖美国；其他地区请在设置中指定 Open-Meteo 服务器。</translation>
    </message>
    <message>
        <source>%1 refused the request (HTTP %2). Try again in a few minutes.</source>
        <translation>%1 拒绝了请求（HTTP %2）。请几分钟后再试。</translation>
    </message>
    <message>
        <source>No forecast came from %1: %2</source>
        <translation>未能从 %1 获得预报：%2</translation>
    </message>
</context>
<context>
    <name>tandem::ImportDialog</name>
    <message>
        <source>Replace the stops</source>
        <translation>替换站点</translation>
    </message>
    <message>
        <source>Add to the day</source>
        <translation>添加到这一天</translation>
    </message>
    <message>
        <source>Import %1</source>
        <translation>导入 %1</translation>
    </message>
    <message>
        <source>The table as it was read</source>
        <translation>读取到的表格</translation>
    </message>
    <message>
        <source>Problems and notes</source>
        <translation>问题和说明</translation>
    </message>
    <message>
        <source>Check what each column means. Double-click a cell to correct it; the file is not changed.</source>
        <translation>请核对每一列的含义。双击单元格可修改；原文件不会改动。</translation>
    </message>
    <message>
        <source>Meaning of the column %1</source>
        <translation>%1 列的含义</translation>
    </message>
    <message numerus="yes">
        <source>%n stop(s)</source>
        <translation>
            <numerusform>%n 个站点</numerusform>
        </translation>
    </message>
    <message>
        <source>no depot</source>
        <translation>没有仓库</translation>
    </message>
    <message numerus="yes">
        <source>%n to place by hand</source>
        <translation>
            <numerusform>%n 个需手动放置</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n bad row(s) will be left out</source>
        <translation>
            <numerusform>将略过 %n 个有误的行</numerusform>
        </translation>
    </message>
    <message>
        <source>Import stops</source>
        <translation>导入站点</translation>
    </message>
    <message numerus="yes">
        <source>%n row(s) were left out.</source>
        <translation>
            <numerusform>已略过 %n 行。</numerusform>
        </translation>
    </message>
    <message>
        <source>Depot</source>
        <translation>仓库</translation>
    </message>
    <message>
        <source>Sheet</source>
        <translation>工作表</translation>
    </message>
    <message>
        <source>Encoding</source>
        <translation>编码</translation>
    </message>
    <message>
        <source>Columns have the meanings that you chose for these headers before.</source>
        <translation>各列沿用了您之前为这些表头选择的含义。</translation>
    </message>
    <message>
        <source>These stops are for %1.</source>
        <translation>这些站点属于 %1。</translation>
    </message>
    <message>
        <source>Plan that day</source>
        <translation>规划那一天</translation>
    </message>
    <message>
        <source>The stops would make more sense with %1.</source>
        <translation>若%1，站点的位置会更合理。</translation>
    </message>
    <message>
        <source>Mend them</source>
        <translation>修正</translation>
    </message>
    <message>
        <source>the day&apos;s depot stays</source>
        <translation>沿用当天的仓库</translation>
    </message>
    <message>
        <source>Another address, or latitude, longitude</source>
        <translation>另一个地址，或纬度, 经度</translation>
    </message>
    <message>
        <source>An address, or latitude, longitude; or click the map later</source>
        <translation>地址，或纬度, 经度；也可稍后点击地图</translation>
    </message>
    <message numerus="yes">
        <source>%n of unknown weight, which will not fly</source>
        <translation>
            <numerusform>%n 个重量未知，不会空运</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n depot(s)</source>
        <translation>
            <numerusform>%n 个仓库</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n pickup(s) among them</source>
        <translation>
            <numerusform>其中 %n 个为取件</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>tandem::LearnDialog</name>
    <message>
        <source>Save and use…</source>
        <translation>保存并使用…</translation>
    </message>
    <message>
        <source>Learn from past days</source>
        <translation>从过去的日子学习</translation>
    </message>
    <message>
        <source>Save the new model</source>
        <translation>保存新模型</translation>
    </message>
    <message>
        <source>my-fleet</source>
        <translation>我的车队</translation>
    </message>
    <message>
        <source>Traffic model (*.pt)</source>
        <translation>路况模型 (*.pt)</translation>
    </message>
    <message>
        <source>GPS traces or trip logs</source>
        <translation>GPS 轨迹或行程记录</translation>
    </message>
    <message>
        <source>Hourly weather</source>
        <translation>逐小时天气</translation>
    </message>
    <message>
        <source> s</source>
        <translation> 秒</translation>
    </message>
    <message>
        <source>The nearest town</source>
        <translation>最近的城市</translation>
    </message>
    <message>
        <source>That of the nearest town</source>
        <translation>最近城市的时区</translation>
    </message>
    <message>
        <source>Shortest halt</source>
        <translation>最短停留</translation>
    </message>
    <message>
        <source>Standing for less counts as traffic, unless the engine is off.</source>
        <translation>更短的停车算作交通状况，除非发动机已熄火。</translation>
    </message>
    <message>
        <source>Name of the region</source>
        <translation>地区名称</translation>
    </message>
    <message>
        <source>Time zone</source>
        <translation>时区</translation>
    </message>
    <message>
        <source>Training report</source>
        <translation>训练报告</translation>
    </message>
    <message>
        <source>Each day is predicted by a model that has not seen it. The nearer the dots lie to the line, the better. Nothing changes until you choose to use the new model.</source>
        <translation>每一天都由未见过它的模型来预测。点离直线越近越好。在您选择使用新模型之前，不会有任何改变。</translation>
    </message>
    <message>
        <source>Choose…</source>
        <translation>选择…</translation>
    </message>
    <message numerus="yes">
        <source>%n file(s)</source>
        <translation>
            <numerusform>%n 个文件</numerusform>
        </translation>
    </message>
    <message>
        <source>Choose a NOAA file, or do without…</source>
        <translation>选择 NOAA 文件，也可不选…</translation>
    </message>
    <message>
        <source>Stop learning</source>
        <translation>停止学习</translation>
    </message>
    <message>
        <source>Learn</source>
        <translation>学习</translation>
    </message>
    <message>
        <source>Set truck pace back to 1</source>
        <translation>将卡车用时比恢复为 1</translation>
    </message>
    <message>
        <source>Build on the model in use</source>
        <translation>在当前模型的基础上学习</translation>
    </message>
    <message>
        <source>Also set this day&apos;s service times from the halts</source>
        <translation>同时根据停留设置当天的服务时间</translation>
    </message>
    <message>
        <source>Set truck pace back to 1, since the new model knows your trucks</source>
        <translation>将卡车用时比恢复为 1，因为新模型已了解您的卡车</translation>
    </message>
    <message>
        <source>GPX, a telematics export, saved days with marked stops, or any table with two times and two places. A week is enough.</source>
        <translation>GPX、车联网导出文件、带标记站点的已存日程，或任何含两个时间和两个地点的表格。一周即可。</translation>
    </message>
</context>
<context>
    <name>tandem::MainWindow</name>
    <message>
        <source>Progress of the search</source>
        <translation>搜索进度</translation>
    </message>
    <message>
        <source>%1 does not cover this day. Start a new day to plan there.</source>
        <translation>%1 没有覆盖这一天的站点。请新建工作日以在该地规划。</translation>
    </message>
    <message>
        <source>Untitled day</source>
        <translation>未命名的工作日</translation>
    </message>
    <message>
        <source>Tandem did not close properly. Unsaved work on %1 was kept at %2.</source>
        <translation>Tandem 未正常关闭。%1中未保存的内容已于 %2 保留。</translation>
    </message>
    <message>
        <source>an untitled day</source>
        <translation>未命名的工作日</translation>
    </message>
    <message>
        <source>Recover it</source>
        <translation>恢复</translation>
    </message>
    <message>
        <source>Discard it</source>
        <translation>丢弃</translation>
    </message>
</context>
<context>
    <name>tandem::Manual</name>
    <message>
        <source>Guide (Alt+Left goes back)</source>
        <translation>指南（Alt+左方向键返回）</translation>
    </message>
</context>
<context>
    <name>tandem::MapView</name>
    <message>
        <source>Map</source>
        <translation>地图</translation>
    </message>
    <message>
        <source>The arrow keys pan, and plus and minus zoom.</source>
        <translation>方向键平移，加号和减号缩放。</translation>
    </message>
    <message>
        <source>© OpenStreetMap contributors</source>
        <translation>© OpenStreetMap 贡献者</translation>
    </message>
</context>
<context>
    <name>tandem::MarkDialog</name>
    <message>
        <source>Mark as failed</source>
        <translation>标记为失败</translation>
    </message>
    <message>
        <source>Mark as delivered</source>
        <translation>标记为已送达</translation>
    </message>
    <message>
        <source>At the &amp;last door at</source>
        <translation>到达最后一站的时间(&amp;L)</translation>
    </message>
    <message>
        <source>At the &amp;door at</source>
        <translation>到门时间(&amp;D)</translation>
    </message>
    <message>
        <source>The others come as long before that as the plan has them.</source>
        <translation>其余站点按方案中的间隔排在此前。</translation>
    </message>
</context>
<context>
    <name>tandem::ModelDialog</name>
    <message>
        <source>Traffic model</source>
        <translation>路况模型</translation>
    </message>
    <message>
        <source>In use</source>
        <translation>当前使用</translation>
    </message>
    <message>
        <source>Traffic model (*.pt)</source>
        <translation>路况模型 (*.pt)</translation>
    </message>
    <message>
        <source>Open a model…</source>
        <translation>打开模型…</translation>
    </message>
    <message>
        <source>Use the New York model</source>
        <translation>使用纽约模型</translation>
    </message>
    <message>
        <source>Open a model</source>
        <translation>打开模型</translation>
    </message>
    <message>
        <source>Loading…</source>
        <translation>正在加载…</translation>
    </message>
    <message>
        <source>Learn from past days…</source>
        <translation>从过去的日子学习…</translation>
    </message>
</context>
<context>
    <name>tandem::NoticeBar</name>
    <message numerus="yes">
        <source>%n stop(s)</source>
        <translation>
            <numerusform>%n 个站点</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>tandem::PlanPage</name>
    <message>
        <source>Settings of the day</source>
        <translation>这一天的设置</translation>
    </message>
    <message>
        <source>Day</source>
        <translation>当天</translation>
    </message>
    <message>
        <source>Fleet</source>
        <translation>车队</translation>
    </message>
    <message>
        <source>Drones</source>
        <translation>无人机</translation>
    </message>
    <message>
        <source>Stops or timeline</source>
        <translation>站点或时间轴</translation>
    </message>
    <message>
        <source>Stops</source>
        <translation>站点</translation>
    </message>
    <message>
        <source>Timeline</source>
        <translation>时间轴</translation>
    </message>
    <message numerus="yes">
        <source>%n stop(s) still need a place on the map.</source>
        <translation>
            <numerusform>还有 %n 个站点需要放到地图上。</numerusform>
        </translation>
    </message>
    <message>
        <source>Place the next</source>
        <translation>放置下一个</translation>
    </message>
    <message>
        <source>Plan again</source>
        <translation>重新规划</translation>
    </message>
    <message>
        <source>From a time of day…</source>
        <translation>从某一时刻起…</translation>
    </message>
    <message>
        <source>The depot needs a place on the map.</source>
        <translation>需要在地图上放置仓库。</translation>
    </message>
    <message>
        <source>Place it</source>
        <translation>放置</translation>
    </message>
    <message>
        <source>This plan is stale: %1.</source>
        <translation>此方案已过时：%1。</translation>
    </message>
    <message>
        <source>Filter the stops</source>
        <translation>筛选站点</translation>
    </message>
    <message>
        <source>Filter</source>
        <translation>筛选</translation>
    </message>
    <message>
        <source>Routes or search</source>
        <translation>路线或搜索</translation>
    </message>
    <message>
        <source>Routes</source>
        <translation>路线</translation>
    </message>
    <message>
        <source>Search</source>
        <comment>noun</comment>
        <translation>搜索</translation>
    </message>
    <message>
        <source>Fit the new stop in…</source>
        <translation>插入新站点…</translation>
    </message>
</context>
<context>
    <name>tandem::Planner</name>
    <message>
        <source>There is no traffic model to plan with.</source>
        <translation>没有可用于规划的路况模型。</translation>
    </message>
    <message>
        <source>Plan the day</source>
        <translation>规划这一天</translation>
    </message>
    <message>
        <source>Stops can be moved only in a finished plan that is up to date.</source>
        <translation>只能在已完成且未过时的方案中移动站点。</translation>
    </message>
    <message>
        <source>Move %1</source>
        <translation>移动 %1</translation>
    </message>
    <message>
        <source>the day has changed</source>
        <translation>当天内容已更改</translation>
    </message>
    <message>
        <source>it was made without a street map</source>
        <translation>规划时没有街道地图</translation>
    </message>
    <message>
        <source>its street map is not open</source>
        <translation>其街道地图未打开</translation>
    </message>
    <message>
        <source>it was made on another street map</source>
        <translation>它是在另一张街道地图上规划的</translation>
    </message>
    <message>
        <source>it was made with another traffic model</source>
        <translation>它是用另一个交通模型规划的</translation>
    </message>
    <message>
        <source>That needs a finished plan.</source>
        <translation>这需要一个已完成的方案。</translation>
    </message>
    <message numerus="yes">
        <source>Move %n stop(s)</source>
        <translation>
            <numerusform>移动 %n 个站点</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>tandem::PlaybackBar</name>
    <message>
        <source>Time of day</source>
        <translation>时刻</translation>
    </message>
    <message>
        <source>Playback speed</source>
        <translation>播放速度</translation>
    </message>
    <message>
        <source>Pause</source>
        <translation>暂停</translation>
    </message>
    <message>
        <source>Play</source>
        <translation>播放</translation>
    </message>
</context>
<context>
    <name>tandem::ReplanDialog</name>
    <message>
        <source>Plan again from a time of day</source>
        <translation>从某一时刻起重新规划</translation>
    </message>
    <message>
        <source>min</source>
        <translation>分钟</translation>
    </message>
    <message>
        <source>On time</source>
        <translation>准时</translation>
    </message>
    <message>
        <source>All trucks</source>
        <translation>所有卡车</translation>
    </message>
    <message>
        <source>Plan again</source>
        <translation>重新规划</translation>
    </message>
    <message>
        <source>The time &amp;now</source>
        <translation>当前时间(&amp;N)</translation>
    </message>
    <message>
        <source>&amp;Delay</source>
        <translation>延误(&amp;D)</translation>
    </message>
    <message>
        <source>&amp;Of</source>
        <translation>车辆(&amp;O)</translation>
    </message>
    <message>
        <source>No truck</source>
        <translation>无</translation>
    </message>
    <message>
        <source>Its &amp;parcels are back at the depot</source>
        <translation>其包裹已回到仓库(&amp;P)</translation>
    </message>
    <message>
        <source>What is done stays, and loaded parcels stay on their trucks. Delete cancelled stops and change the weather first.</source>
        <translation>已完成的保持不变，已装车的包裹留在原车上。请先删除已取消的站点并更改天气。</translation>
    </message>
    <message>
        <source>&amp;Broken down</source>
        <translation>故障车辆(&amp;B)</translation>
    </message>
    <message>
        <source>After midnight, on %1.</source>
        <translation>午夜之后，即 %1。</translation>
    </message>
    <message>
        <source>Take a truck out of service</source>
        <translation>停运一辆卡车</translation>
    </message>
    <message>
        <source>No stop is marked, so the plan&apos;s own times count as what has happened.</source>
        <translation>没有已标记的站点，因此以方案本身的时间作为已发生的情况。</translation>
    </message>
    <message>
        <source>The marks say what has happened. A truck&apos;s stop with no mark is not delivered.</source>
        <translation>以标记为准。未标记的卡车站点视为未送达。</translation>
    </message>
</context>
<context>
    <name>tandem::ReviewDialog</name>
    <message>
        <source>Planned against actual</source>
        <translation>计划与实际对比</translation>
    </message>
    <message>
        <source>Stop</source>
        <comment>noun</comment>
        <translation>站点</translation>
    </message>
    <message>
        <source>Planned</source>
        <translation>计划</translation>
    </message>
    <message>
        <source>Actual</source>
        <translation>实际</translation>
    </message>
    <message>
        <source>Difference</source>
        <translation>差值</translation>
    </message>
    <message>
        <source>after its window</source>
        <translation>超出时间窗</translation>
    </message>
    <message>
        <source>%1 on average</source>
        <translation>平均 %1</translation>
    </message>
    <message>
        <source>Nothing is marked</source>
        <translation>没有标记</translation>
    </message>
    <message>
        <source>Mark stops from the Stop menu, or import the drivers&apos; actuals.</source>
        <translation>请从“站点”菜单标记站点，或导入司机的实绩。</translation>
    </message>
    <message>
        <source>Save the day, and &quot;Learn from past days&quot; can use its times.</source>
        <translation>保存这一天后，“从过去的日子学习”即可使用其时间。</translation>
    </message>
</context>
<context>
    <name>tandem::RouteList</name>
    <message>
        <source>Routes</source>
        <translation>路线</translation>
    </message>
    <message numerus="yes">
        <source>%1 of %n stop(s) done</source>
        <translation>
            <numerusform>%n 站已完成 %1</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n stop(s)</source>
        <translation>
            <numerusform>%n 个站点</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n problem(s)</source>
        <translation>
            <numerusform>%n 个问题</numerusform>
        </translation>
    </message>
    <message>
        <source>Show &amp;only this route</source>
        <translation>只显示此路线(&amp;O)</translation>
    </message>
    <message>
        <source>Show &amp;all routes</source>
        <translation>显示所有路线(&amp;A)</translation>
    </message>
    <message>
        <source>Plan the day to see its routes here.</source>
        <translation>规划后可在此查看路线。</translation>
    </message>
</context>
<context>
    <name>tandem::SearchBox</name>
    <message>
        <source>%1 (approximately)</source>
        <translation>%1（大致位置）</translation>
    </message>
    <message>
        <source>Find</source>
        <translation>查找</translation>
    </message>
    <message>
        <source>Find a customer, id or place</source>
        <translation>查找客户、编号或地点</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is no stop of this day, and no town that Tandem knows. Finding an address needs a street map, from the Map menu.</source>
        <translation>“%1”不是当天的站点，也不是 Tandem 认识的城镇。查找地址需要街道地图，请从“地图”菜单打开。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is no stop of this day, and not on the street map. Try a corner, such as 5th Ave &amp; W 34th St.</source>
        <translation>“%1”不是当天的站点，也不在街道地图上。请试试路口，例如 5th Ave &amp; W 34th St。</translation>
    </message>
    <message>
        <source>Add a stop here</source>
        <translation>在此添加站点</translation>
    </message>
    <message>
        <source>Put the depot here</source>
        <translation>把仓库放在这里</translation>
    </message>
    <message>
        <source>Put %1 here</source>
        <translation>将 %1 放在这里</translation>
    </message>
</context>
<context>
    <name>tandem::SearchCharts</name>
    <message>
        <source>Cost during the search</source>
        <translation>搜索过程中的费用</translation>
    </message>
    <message>
        <source>Being tried</source>
        <translation>正在尝试</translation>
    </message>
    <message>
        <source>Best so far</source>
        <translation>目前最佳</translation>
    </message>
    <message>
        <source>Penalties for what does not fit yet</source>
        <translation>尚未满足的限制的罚分</translation>
    </message>
    <message>
        <source>Battery</source>
        <translation>电池</translation>
    </message>
    <message>
        <source>Full truck</source>
        <translation>卡车超载</translation>
    </message>
    <message>
        <source>Full drone</source>
        <translation>无人机超载</translation>
    </message>
    <message>
        <source>Long shift</source>
        <translation>班次超时</translation>
    </message>
    <message>
        <source>Late stops</source>
        <translation>迟到</translation>
    </message>
    <message>
        <source>Each mark is a better plan, and names the kind of change that found it. The search tries small changes first, and larger ones when those fail.</source>
        <translation>每个符号代表一个更好的方案，并标明是哪种改动找到了它。搜索先尝试小的改动，不奏效时再尝试更大的改动。</translation>
    </message>
    <message>
        <source>Sorties</source>
        <translation>架次</translation>
    </message>
    <message>
        <source>Nearby stops</source>
        <translation>邻近站点</translation>
    </message>
    <message>
        <source>Runs of stops</source>
        <translation>连续站点</translation>
    </message>
    <message>
        <source>Late stop</source>
        <translation>迟到站点</translation>
    </message>
    <message>
        <source>Reversal</source>
        <translation>反转</translation>
    </message>
    <message>
        <source>Moved run</source>
        <translation>移动一段</translation>
    </message>
    <message>
        <source>Swapped ends</source>
        <translation>交换尾段</translation>
    </message>
    <message>
        <source>Route&apos;s end</source>
        <translation>路线尾段</translation>
    </message>
    <message>
        <source>Reload</source>
        <translation>再次装货</translation>
    </message>
    <message>
        <source>Station</source>
        <translation>机站</translation>
    </message>
    <message>
        <source>Other truck</source>
        <translation>换车</translation>
    </message>
    <message>
        <source>Whole route</source>
        <translation>整条路线</translation>
    </message>
</context>
<context>
    <name>tandem::SettingsDialog</name>
    <message>
        <source>Settings</source>
        <translation>设置</translation>
    </message>
    <message>
        <source>Language</source>
        <translation>语言</translation>
    </message>
    <message>
        <source>A new language shows when Tandem next starts.</source>
        <translation>新语言将在下次启动 Tandem 时生效。</translation>
    </message>
    <message>
        <source>Theme</source>
        <translation>主题</translation>
    </message>
    <message>
        <source>Light</source>
        <translation>浅色</translation>
    </message>
    <message>
        <source>Dark</source>
        <translation>深色</translation>
    </message>
    <message>
        <source>Distance</source>
        <translation>距离</translation>
    </message>
    <message>
        <source>Kilometres</source>
        <translation>千米</translation>
    </message>
    <message>
        <source>Miles</source>
        <translation>英里</translation>
    </message>
    <message>
        <source>Weight</source>
        <translation>重量</translation>
    </message>
    <message>
        <source>Kilograms</source>
        <translation>千克</translation>
    </message>
    <message>
        <source>Pounds</source>
        <translation>磅</translation>
    </message>
    <message>
        <source>Clock</source>
        <translation>时钟</translation>
    </message>
    <message>
        <source>Currency sign</source>
        <translation>货币符号</translation>
    </message>
    <message>
        <source>Search</source>
        <translation>搜索</translation>
    </message>
    <message>
        <source>Time for a plan</source>
        <translation>每次规划用时</translation>
    </message>
    <message>
        <source>Use the paper&apos;s search, for comparison</source>
        <translation>使用论文的搜索方法作对比</translation>
    </message>
    <message>
        <source>Network</source>
        <translation>网络</translation>
    </message>
    <message>
        <source>Overpass server</source>
        <translation>Overpass 服务器</translation>
    </message>
    <message>
        <source>Show online OpenStreetMap tiles</source>
        <translation>显示 OpenStreetMap 在线瓦片</translation>
    </message>
    <message>
        <source>Tile server</source>
        <translation>瓦片服务器</translation>
    </message>
    <message>
        <source>As the system</source>
        <translation>跟随系统</translation>
    </message>
    <message>
        <source>Tandem uses the network only to get streets or a forecast when you ask, and for online tiles if you switch them on.</source>
        <translation>Tandem 仅在您要求获取街道或预报时，以及您开启在线地图时使用网络。</translation>
    </message>
    <message>
        <source>Forecast server</source>
        <translation>预报服务器</translation>
    </message>
    <message>
        <source>The National Weather Service covers the United States. Elsewhere, enter an Open-Meteo address that ends in /v1/forecast; a business needs its own key or server.</source>
        <translation>美国国家气象局只覆盖美国。其他地区请输入以 /v1/forecast 结尾的 Open-Meteo 地址；商业用途需要自己的密钥或服务器。</translation>
    </message>
</context>
<context>
    <name>tandem::StopDialog</name>
    <message numerus="yes">
        <source>%n stop(s)</source>
        <translation>
            <numerusform>%n 个站点</numerusform>
        </translation>
    </message>
    <message>
        <source>Done</source>
        <translation>已完成</translation>
    </message>
</context>
<context>
    <name>tandem::StopsModel</name>
    <message>
        <source>Id</source>
        <translation>编号</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>名称</translation>
    </message>
    <message>
        <source>Address</source>
        <translation>地址</translation>
    </message>
    <message>
        <source>Weight</source>
        <translation>重量</translation>
    </message>
    <message>
        <source>Window</source>
        <translation>时间窗</translation>
    </message>
    <message>
        <source>Service</source>
        <translation>服务时间</translation>
    </message>
    <message>
        <source>Served by</source>
        <translation>配送车辆</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>开始</translation>
    </message>
    <message>
        <source>Likely arrival</source>
        <translation>可能到达</translation>
    </message>
    <message>
        <source>On time</source>
        <translation>准时</translation>
    </message>
    <message>
        <source>Phone</source>
        <translation>电话</translation>
    </message>
    <message>
        <source>Notes</source>
        <translation>备注</translation>
    </message>
    <message>
        <source>%1 min</source>
        <translation>%1 分钟</translation>
    </message>
    <message>
        <source>Unserved</source>
        <translation>未配送</translation>
    </message>
    <message>
        <source>%1 · %2 · drone</source>
        <translation>%1 · %2 · 无人机</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a weight in %2.</source>
        <translation>“%1”不是以 %2 为单位的重量。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a number of minutes.</source>
        <translation>“%1”不是分钟数。</translation>
    </message>
    <message>
        <source>Edit %1</source>
        <translation>编辑 %1</translation>
    </message>
    <message>
        <source>That address was not found, so %1 stays where it is on the map.</source>
        <translation>未找到该地址，%1 仍留在地图上的原位置。</translation>
    </message>
    <message>
        <source>Another day</source>
        <translation>他日</translation>
    </message>
    <message>
        <source>Actual</source>
        <translation>实际</translation>
    </message>
    <message>
        <source>Failed</source>
        <translation>失败</translation>
    </message>
</context>
<context>
    <name>tandem::StopsTable</name>
    <message>
        <source>Stops</source>
        <translation>站点</translation>
    </message>
    <message>
        <source>No stops yet. Click them onto the map, import a file, or paste rows from a spreadsheet.</source>
        <translation>还没有站点。可在地图上点击添加、导入文件，或从电子表格粘贴。</translation>
    </message>
    <message>
        <source>Ids and names</source>
        <translation>编号和名称</translation>
    </message>
    <message>
        <source>No stop matches the filter.</source>
        <translation>没有符合筛选条件的站点。</translation>
    </message>
</context>
<context>
    <name>tandem::StreetDownload</name>
    <message>
        <source>This area is more than 60 km across, which is too much to ask of a shared server. Zoom in, or open an OpenStreetMap extract.</source>
        <translation>该区域跨度超过 60 km，对公共服务器来说太大。请放大地图，或打开 OpenStreetMap 数据文件。</translation>
    </message>
    <message>
        <source>%1 cannot be written: %2</source>
        <translation>无法写入 %1：%2</translation>
    </message>
    <message>
        <source>Waiting for %1…</source>
        <translation>正在等待 %1…</translation>
    </message>
    <message>
        <source>The server has had too many requests from this address. Try again in a few minutes.</source>
        <translation>来自此地址的请求过多。请几分钟后再试。</translation>
    </message>
    <message>
        <source>The server is too busy. Try again later, or choose another server in the settings.</source>
        <translation>服务器太忙。请稍后再试，或在设置中选择其他服务器。</translation>
    </message>
    <message>
        <source>The server refused the request (HTTP %1). Check its address in the settings.</source>
        <translation>服务器拒绝了请求（HTTP %1）。请在设置中检查其地址。</translation>
    </message>
    <message>
        <source>The server did not answer in time. Try again later, or choose a smaller area.</source>
        <translation>服务器未及时响应。请稍后再试，或选择较小的区域。</translation>
    </message>
    <message>
        <source>The download failed: %1</source>
        <translation>下载失败：%1</translation>
    </message>
    <message>
        <source>The server sent only part of the area (%1). Choose a smaller one.</source>
        <translation>服务器只发送了部分区域（%1）。请选择较小的区域。</translation>
    </message>
    <message>
        <source>The reply was cut short, or is not map data. Try again.</source>
        <translation>响应不完整，或不是地图数据。请重试。</translation>
    </message>
    <message numerus="yes">
        <source>The server is busy. Trying again in %n second(s)…</source>
        <translation>
            <numerusform>服务器正忙。%n 秒后重试…</numerusform>
        </translation>
    </message>
    <message>
        <source>This area holds more than a shared server should be asked for in a day.</source>
        <translation>该区域的数据量超过了一天内应向共享服务器请求的上限。</translation>
    </message>
    <message>
        <source>Part %1 of %2: received %3</source>
        <translation>第 %1 部分，共 %2 部分：已接收 %3</translation>
    </message>
    <message>
        <source>The public server is run by volunteers, for occasional use. For daily work, get an extract of your region, as from download.geofabrik.de, and open it from the Map menu.</source>
        <translation>公共服务器由志愿者运营，仅供偶尔使用。日常工作请获取您所在地区的数据包（例如从 download.geofabrik.de），并从“地图”菜单打开。</translation>
    </message>
    <message>
        <source>The server does not serve this program or this address (HTTP %1).</source>
        <translation>服务器不为此程序或此地址提供服务（HTTP %1）。</translation>
    </message>
</context>
<context>
    <name>tandem::StreetsBanner</name>
    <message>
        <source>Cancel</source>
        <translation>取消</translation>
    </message>
    <message>
        <source>No street map here, so route lines are schematic.</source>
        <translation>此处没有街道地图，路线仅为示意。</translation>
    </message>
    <message>
        <source>Open a street map…</source>
        <translation>打开街道地图…</translation>
    </message>
    <message>
        <source>Download streets for this area</source>
        <translation>下载此区域的街道</translation>
    </message>
    <message>
        <source>Open a street map</source>
        <translation>打开街道地图</translation>
    </message>
    <message>
        <source>OpenStreetMap extract (*.pbf *.osm *.osm.gz *.osm.bz2)</source>
        <translation>OpenStreetMap 数据文件 (*.pbf *.osm *.osm.gz *.osm.bz2)</translation>
    </message>
    <message>
        <source>Reading the streets of %1: %2%</source>
        <translation>正在读取 %1 的街道：%2%</translation>
    </message>
</context>
<context>
    <name>tandem::SummaryPanel</name>
    <message>
        <source>Summary</source>
        <translation>摘要</translation>
    </message>
    <message>
        <source>Predicting traffic…</source>
        <translation>正在预测路况…</translation>
    </message>
    <message>
        <source>No plan yet</source>
        <translation>还没有方案</translation>
    </message>
    <message>
        <source>Place the depot on the map to begin.</source>
        <translation>请先把仓库放到地图上。</translation>
    </message>
    <message>
        <source>Add some stops, then press Plan.</source>
        <translation>添加一些站点，然后点击“规划”。</translation>
    </message>
    <message numerus="yes">
        <source>Press Plan to route the %n stop(s).</source>
        <translation>
            <numerusform>点击“规划”为这 %n 个站点安排路线。</numerusform>
        </translation>
    </message>
    <message>
        <source>Searching for a better plan…</source>
        <translation>正在寻找更好的方案…</translation>
    </message>
    <message numerus="yes">
        <source>%n problem(s)</source>
        <translation>
            <numerusform>%n 个问题</numerusform>
        </translation>
    </message>
    <message>
        <source>Operating cost (Z)</source>
        <translation>运营费用（Z）</translation>
    </message>
    <message numerus="yes">
        <source>%n truck(s)</source>
        <translation>
            <numerusform>%n 辆卡车</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n sortie(s)</source>
        <translation>
            <numerusform>%n 架次</numerusform>
        </translation>
    </message>
    <message>
        <source>Back by</source>
        <translation>返回时间</translation>
    </message>
    <message numerus="yes">
        <source>The table marks %n more.</source>
        <translation>
            <numerusform>表格中还标出了另外 %n 个。</numerusform>
        </translation>
    </message>
    <message>
        <source>Problems and notes</source>
        <translation>问题和说明</translation>
    </message>
    <message>
        <source>A sketch on rough times, while traffic is predicted…</source>
        <translation>正在预测交通，这是按粗略时间绘制的草图…</translation>
    </message>
    <message>
        <source>Expected late stops</source>
        <translation>预计迟到站点数</translation>
    </message>
    <message>
        <source>Stale: %1.</source>
        <translation>已过时：%1。</translation>
    </message>
    <message numerus="yes">
        <source>%n optional stop(s) left for another day</source>
        <translation>
            <numerusform>%n 个可选站点留待他日</numerusform>
        </translation>
    </message>
    <message>
        <source>Cost of even hours</source>
        <translation>工时均衡的成本</translation>
    </message>
    <message>
        <source>Value left over</source>
        <translation>未完成的价值</translation>
    </message>
    <message>
        <source>CO₂ of trucks · drones</source>
        <translation>CO₂：卡车 · 无人机</translation>
    </message>
</context>
<context>
    <name>tandem::Timeline</name>
    <message>
        <source>Timeline</source>
        <translation>时间轴</translation>
    </message>
    <message>
        <source>The Stops table and the Stop menu offer the same from the keyboard.</source>
        <translation>“站点”表格和“站点”菜单提供同样的键盘操作。</translation>
    </message>
    <message>
        <source>Blocks are deliveries, bars driving, dots flight and thin lines waiting.
A bracket under a block is its window. Ctrl and the wheel zoom.</source>
        <translation>方块是配送，横条是行驶，点线是飞行，细线是等待。
方块下方的括线是其时间窗。按住 Ctrl 滚动滚轮可缩放。</translation>
    </message>
    <message>
        <source>Plan the day to see each truck&apos;s and drone&apos;s hours here.</source>
        <translation>规划之后，这里会显示每辆卡车和无人机的时间安排。</translation>
    </message>
    <message>
        <source>Break</source>
        <translation>休息</translation>
    </message>
    <message>
        <source>Drone</source>
        <translation>无人机</translation>
    </message>
    <message>
        <source>Load</source>
        <comment>verb</comment>
        <translation>装货</translation>
    </message>
    <message>
        <source>Supply</source>
        <comment>verb</comment>
        <translation>再次装货</translation>
    </message>
    <message>
        <source>Drone %1</source>
        <translation>无人机 %1</translation>
    </message>
    <message>
        <source>Now %1</source>
        <translation>现在 %1</translation>
    </message>
</context>
<context>
    <name>tandem::TrialPlot</name>
    <message>
        <source>Recorded minutes</source>
        <translation>实际分钟数</translation>
    </message>
    <message>
        <source>Predicted minutes</source>
        <translation>预测分钟数</translation>
    </message>
    <message>
        <source>Model in use</source>
        <translation>当前模型</translation>
    </message>
    <message>
        <source>New model</source>
        <translation>新模型</translation>
    </message>
    <message>
        <source>%1: off by %2 s on average</source>
        <translation>%1：平均误差 %2 秒</translation>
    </message>
</context>
<context>
    <name>tandem::TwinMaps</name>
    <message>
        <source>Colour by speed</source>
        <translation>按速度着色</translation>
    </message>
    <message>
        <source>By the clock</source>
        <translation>按时钟</translation>
    </message>
    <message>
        <source>By time since leaving</source>
        <translation>按出发后的时间</translation>
    </message>
    <message>
        <source>How the two maps play together</source>
        <translation>两张地图如何同步播放</translation>
    </message>
    <message>
        <source>Use this plan</source>
        <translation>采用此方案</translation>
    </message>
    <message>
        <source>Plan on the left map</source>
        <translation>左侧地图的方案</translation>
    </message>
    <message>
        <source>Plan on the right map</source>
        <translation>右侧地图的方案</translation>
    </message>
</context>
<context>
    <name>tandem::Workspace</name>
    <message>
        <source>A day holds at most %L1 stops.</source>
        <translation>一天最多可有 %L1 个站点。</translation>
    </message>
    <message>
        <source>Add a stop</source>
        <translation>添加站点</translation>
    </message>
    <message numerus="yes">
        <source>Delete %n stop(s)</source>
        <translation>
            <numerusform>删除 %n 个站点</numerusform>
        </translation>
    </message>
    <message>
        <source>Find addresses</source>
        <translation>查找地址</translation>
    </message>
    <message>
        <source>Use learned service times</source>
        <translation>使用学到的服务时间</translation>
    </message>
    <message>
        <source>A day has at most %1 depots.</source>
        <translation>一天最多有 %1 个仓库。</translation>
    </message>
    <message>
        <source>Add a depot</source>
        <translation>添加仓库</translation>
    </message>
    <message>
        <source>The trucks now start from the depots in turn. The fleet table can say otherwise.</source>
        <translation>卡车现已依次分配到各仓库出发。可在车队表中另行指定。</translation>
    </message>
    <message>
        <source>Choose the trucks that start or end at %1 in the fleet table.</source>
        <translation>请在车队表中选择从 %1 出发或在其收工的卡车。</translation>
    </message>
    <message>
        <source>The day has no room for another station.</source>
        <translation>当天无法再添加机站。</translation>
    </message>
    <message>
        <source>Add a station</source>
        <translation>添加机站</translation>
    </message>
    <message>
        <source>%1 has two drones. The fleet table can say otherwise.</source>
        <translation>%1 有两架无人机。可在车队表中更改。</translation>
    </message>
</context>
</TS>
