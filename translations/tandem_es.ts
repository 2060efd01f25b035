<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="es" sourcelanguage="en">
<context>
    <name>ActualsReader</name>
    <message>
        <source>an actuals file needs the columns stop_id, status and time</source>
        <translation>un archivo de resultados necesita las columnas stop_id, status y time</translation>
    </message>
    <message>
        <source>%1, row %2: %3</source>
        <translation>%1, fila %2: %3</translation>
    </message>
    <message>
        <source>%1 has another row after the one in which it is delivered</source>
        <translation>%1 tiene otra fila después de aquella en que se entrega</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a time such as 13:30</source>
        <translation>«%1» no es una hora como 13:30</translation>
    </message>
    <message>
        <source>&quot;%1&quot; has a time zone. Write it as the day&apos;s clock shows it</source>
        <translation>«%1» lleva zona horaria. Escríbala como la marca el reloj de la jornada</translation>
    </message>
    <message>
        <source>it is of %1, and the day is %2</source>
        <translation>es del %1, y la jornada es del %2</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is far outside the hours of this plan</source>
        <translation>«%1» queda muy lejos del horario de este plan</translation>
    </message>
    <message>
        <source>the plan has no stop &quot;%1&quot;</source>
        <translation>el plan no tiene la parada «%1»</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is neither delivered nor failed</source>
        <translation>«%1» no es ni delivered (entregado) ni failed (fallido)</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a date such as 2026-03-10</source>
        <translation>«%1» no es una fecha como 2026-03-10</translation>
    </message>
</context>
<context>
    <name>Archive</name>
    <message>
        <source>it is damaged or cut short</source>
        <translation>está dañado o incompleto</translation>
    </message>
    <message>
        <source>it is too large to be for one day. Copy what the day needs to a new file</source>
        <translation>es demasiado grande para una jornada. Copie lo necesario a un archivo nuevo</translation>
    </message>
</context>
<context>
    <name>BaseMap</name>
    <message>
        <source>© OpenStreetMap contributors, GSHHG, GeoNames</source>
        <translation>© colaboradores de OpenStreetMap, GSHHG, GeoNames</translation>
    </message>
    <message>
        <source>Shores: GSHHG, NYC Planning. Towns: GeoNames. Trips: NYC TLC</source>
        <translation>Costas: GSHHG, NYC Planning. Ciudades: GeoNames. Viajes: NYC TLC</translation>
    </message>
    <message>
        <source>Shores: GSHHG, NYC Planning. Towns: GeoNames</source>
        <translation>Costas: GSHHG, NYC Planning. Ciudades: GeoNames</translation>
    </message>
</context>
<context>
    <name>City</name>
    <message>
        <source>%1 has no streets there. Its middle lies %2.</source>
        <translation>%1 no tiene calles allí. Su centro está %2.</translation>
    </message>
    <message>
        <source>it is too large to read whole, and no place says which part is wanted</source>
        <translation>es demasiado grande para leerlo entero, y ningún lugar indica qué parte se necesita</translation>
    </message>
</context>
<context>
    <name>ColumnCritic</name>
    <message>
        <source>By its cells, &quot;%1&quot; was read as: %2.</source>
        <translation>Por sus celdas, &quot;%1&quot; se leyó como: %2.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; names no unit, and was read as kilograms.</source>
        <translation>&quot;%1&quot; no indica unidad y se leyó en kilogramos.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; names no unit, and was read as minutes.</source>
        <translation>&quot;%1&quot; no indica unidad y se leyó en minutos.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; was ignored: Tandem does not plan with it, so the plan may not suit it.</source>
        <translation>Se ignoró &quot;%1&quot;: Tandem no lo tiene en cuenta, así que el plan puede no respetarlo.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; was ignored, though it looks like a second %2.</source>
        <translation>Se ignoró &quot;%1&quot;, aunque parece un segundo %2.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; was ignored, though it looks like %2.</source>
        <translation>Se ignoró &quot;%1&quot;, aunque parece %2.</translation>
    </message>
    <message>
        <source>Ignored columns: %1.</source>
        <translation>Columnas ignoradas: %1.</translation>
    </message>
    <message numerus="yes">
        <source>%n row(s) above the header were skipped.</source>
        <translation>
            <numerusform>Se omitió %n fila sobre el encabezado.</numerusform>
            <numerusform>Se omitieron %n filas sobre el encabezado.</numerusform>
        </translation>
    </message>
    <message>
        <source>it holds units, which were applied to their columns</source>
        <translation>contiene unidades, que se aplicaron a sus columnas</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not in degrees. Export the positions as latitude and longitude (WGS 84)</source>
        <translation>&quot;%1&quot; no está en grados. Exporte las posiciones como latitud y longitud (WGS 84)</translation>
    </message>
    <message>
        <source>&quot;%1&quot; holds times of day. Choose whether windows open or close at them, or ignore it</source>
        <translation>&quot;%1&quot; contiene horas del día. Elija si las ventanas abren o cierran a esas horas, o ignórela</translation>
    </message>
    <message>
        <source>there are no columns for latitude and longitude, or for an address</source>
        <translation>no hay columnas de latitud y longitud, ni de dirección</translation>
    </message>
    <message>
        <source>Rows are planned though &quot;%1&quot; says: %2.</source>
        <translation>Se planifican filas aunque &quot;%1&quot; dice: %2.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; could be minutes or seconds. Choose its meaning</source>
        <translation>&quot;%1&quot; podrían ser minutos o segundos. Elija su significado</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is a second weight. Ounces and pounds are added; otherwise, a parcel goes by truck where this is the greater.</source>
        <translation>&quot;%1&quot; es un segundo peso. Las onzas y las libras se suman; si no, el paquete va en camión cuando este es el mayor.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; names no unit, and was read as cubic metres.</source>
        <translation>&quot;%1&quot; no indica unidad y se leyó en metros cúbicos.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; was ignored: a priority is high, optional or empty.</source>
        <translation>Se ignoró &quot;%1&quot;: una prioridad es alta, opcional o vacía.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; was ignored: it does not hold the times at which parcels are ready.</source>
        <translation>Se ignoró &quot;%1&quot;: no contiene las horas a las que los paquetes están listos.</translation>
    </message>
</context>
<context>
    <name>Comparison</name>
    <message>
        <source>Choose between 1 and %1 departures.</source>
        <translation>Elija entre 1 y %1 salidas.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a time such as 06:30, or a range such as 06:00-12:00/30.</source>
        <translation>«%1» no es una hora como 06:30 ni un intervalo como 06:00-12:00/30.</translation>
    </message>
    <message>
        <source>Choose between 2 and %1 numbers to compare.</source>
        <translation>Elija entre 2 y %1 cantidades para comparar.</translation>
    </message>
</context>
<context>
    <name>ComparisonText</name>
    <message>
        <source>Clear</source>
        <translation>Despejado</translation>
    </message>
    <message>
        <source>Rain</source>
        <translation>Lluvia</translation>
    </message>
    <message>
        <source>Heavy rain</source>
        <translation>Lluvia fuerte</translation>
    </message>
    <message>
        <source>Snow</source>
        <translation>Nieve</translation>
    </message>
    <message>
        <source>Fog</source>
        <translation>Niebla</translation>
    </message>
    <message>
        <source>With drones</source>
        <translation>Con drones</translation>
    </message>
    <message>
        <source>Without drones</source>
        <translation>Sin drones</translation>
    </message>
    <message>
        <source>Predicted traffic</source>
        <translation>Tráfico previsto</translation>
    </message>
    <message>
        <source>Blind to traffic</source>
        <translation>Ciego al tráfico</translation>
    </message>
    <message>
        <source>No margin</source>
        <translation>Sin margen</translation>
    </message>
    <message>
        <source>With margin</source>
        <translation>Con margen</translation>
    </message>
    <message numerus="yes">
        <source>A plan blind to traffic promises %1, but would cost %2 and make %n stop(s) late; ours costs %3 with %4 late.</source>
        <translation>
            <numerusform>Un plan ciego al tráfico promete %1, pero costaría %2 y llegaría tarde a %n parada; el nuestro cuesta %3 con %4 con retraso.</numerusform>
            <numerusform>Un plan ciego al tráfico promete %1, pero costaría %2 y llegaría tarde a %n paradas; el nuestro cuesta %3 con %4 con retraso.</numerusform>
        </translation>
    </message>
    <message>
        <source>The margin costs %1 more, and takes the late stops of an average day from %2 to %3.</source>
        <translation>El margen cuesta %1 más y lleva las paradas con retraso de un día medio de %2 a %3.</translation>
    </message>
    <message>
        <source>Leaving at %1 saves %2 against %3.</source>
        <translation>Salir a las %1 ahorra %2 frente a las %3.</translation>
    </message>
    <message>
        <source>Drones save %1 on this day.</source>
        <translation>Los drones ahorran %1 este día.</translation>
    </message>
    <message>
        <source>%1 costs %2 less than %3.</source>
        <translation>%1 cuesta %2 menos que %3.</translation>
    </message>
    <message>
        <source>Plan</source>
        <translation>Plan</translation>
    </message>
    <message>
        <source>Cost</source>
        <translation>Coste</translation>
    </message>
    <message>
        <source>Driving</source>
        <translation>Conducción</translation>
    </message>
    <message>
        <source>Distance</source>
        <translation>Distancia</translation>
    </message>
    <message>
        <source>Back by</source>
        <translation>Regreso</translation>
    </message>
    <message>
        <source>Trucks</source>
        <translation>Camiones</translation>
    </message>
    <message>
        <source>Sorties</source>
        <translation>Vuelos</translation>
    </message>
    <message>
        <source>Late</source>
        <translation>Tarde</translation>
    </message>
    <message>
        <source>Likely late</source>
        <translation>Tarde (media)</translation>
    </message>
    <message numerus="yes">
        <source>%n late</source>
        <translation>
            <numerusform>%n tarde</numerusform>
            <numerusform>%n tarde</numerusform>
        </translation>
    </message>
    <message>
        <source>the name must end in .csv, .png or .pdf</source>
        <translation>el nombre debe terminar en .csv, .png o .pdf</translation>
    </message>
    <message>
        <source>None of these plans keeps every limit. %1 comes nearest (%2).</source>
        <translation>Ninguno de estos planes cumple todos los límites. %1 es el que más se acerca (%2).</translation>
    </message>
    <message>
        <source>%1 keeps every limit, and %2 does not (%3).</source>
        <translation>%1 cumple todos los límites, y %2 no (%3).</translation>
    </message>
    <message>
        <source>Your departure, %1, is cheaper than any of these.</source>
        <translation>Su salida, a las %1, es más barata que todas estas.</translation>
    </message>
    <message>
        <source>%1 and %2 differ by %3, which is within the search&apos;s noise.</source>
        <translation>%1 y %2 difieren en %3, dentro del ruido de la búsqueda.</translation>
    </message>
    <message>
        <source>%1 less</source>
        <translation>%1 menos</translation>
    </message>
    <message>
        <source>%1 more</source>
        <translation>%1 más</translation>
    </message>
    <message>
        <source>Driving costs %1, and waiting %2.</source>
        <translation>Conducir cuesta %1, y esperar %2.</translation>
    </message>
    <message>
        <source>The trucks themselves cost %1.</source>
        <translation>Los camiones en sí cuestan %1.</translation>
    </message>
    <message numerus="yes">
        <source>%n unserved</source>
        <translation>
            <numerusform>%n sin atender</numerusform>
            <numerusform>%n sin atender</numerusform>
        </translation>
    </message>
    <message>
        <source>depot hours</source>
        <translation>horario del almacén</translation>
    </message>
    <message>
        <source>shift</source>
        <translation>turno</translation>
    </message>
    <message>
        <source>break</source>
        <translation>descanso</translation>
    </message>
    <message>
        <source>load</source>
        <translation>carga</translation>
    </message>
    <message>
        <source>battery</source>
        <translation>batería</translation>
    </message>
    <message>
        <source>flight rules</source>
        <translation>reglas de vuelo</translation>
    </message>
    <message>
        <source>Over limit</source>
        <translation>Fuera de límite</translation>
    </message>
    <message>
        <source>%1 is the cheapest of those that keep every limit.</source>
        <translation>%1 es la más barata de las que cumplen todos los límites.</translation>
    </message>
    <message>
        <source>Your departure, %1, is the cheapest of those that keep every limit.</source>
        <translation>Su salida, %1, es la más barata de las que cumplen todos los límites.</translation>
    </message>
    <message>
        <source>Even hours</source>
        <translation>Horas repartidas</translation>
    </message>
    <message>
        <source>Any hours</source>
        <translation>Horas libres</translation>
    </message>
    <message>
        <source>Even hours for every driver cost %1 more, and take the longest day from %2 to %3.</source>
        <translation>Repartir las horas entre todos los conductores cuesta %1 más, y lleva la jornada más larga de %2 a %3.</translation>
    </message>
    <message numerus="yes">
        <source>%1 costs %2 and leaves %n optional stop(s) for another day; %3 costs %4 and leaves %5.</source>
        <translation>
            <numerusform>%1 cuesta %2 y deja %n parada opcional para otro día; %3 cuesta %4 y deja %5.</numerusform>
            <numerusform>%1 cuesta %2 y deja %n paradas opcionales para otro día; %3 cuesta %4 y deja %5.</numerusform>
        </translation>
    </message>
    <message>
        <source>Overtime costs %1.</source>
        <translation>Las horas extra cuestan %1.</translation>
    </message>
    <message>
        <source>truck hours</source>
        <translation>horario del camión</translation>
    </message>
    <message>
        <source>volume</source>
        <translation>volumen</translation>
    </message>
    <message>
        <source>most stops</source>
        <translation>máximo de paradas</translation>
    </message>
    <message numerus="yes">
        <source>%n drone(s)</source>
        <translation>
            <numerusform>%n dron</numerusform>
            <numerusform>%n drones</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n truck(s)</source>
        <translation>
            <numerusform>%n camión</numerusform>
            <numerusform>%n camiones</numerusform>
        </translation>
    </message>
    <message>
        <source>It takes %1 to keep every limit.</source>
        <translation>Para cumplir todos los límites se necesita: %1.</translation>
    </message>
    <message>
        <source>%1 with %2</source>
        <translation>%1 con %2</translation>
    </message>
    <message>
        <source>What each step saves, before the price of the drones: %1.</source>
        <translation>Ahorro de cada paso, sin contar el precio de los drones: %1.</translation>
    </message>
    <message>
        <source>What each step saves: %1.</source>
        <translation>Ahorro de cada paso: %1.</translation>
    </message>
    <message>
        <source>%1 is the best: the cheaper plans leave more optional stops for another day.</source>
        <translation>%1 es lo mejor: los planes más baratos dejan más paradas opcionales para otro día.</translation>
    </message>
    <message>
        <source>CO₂</source>
        <translation>CO₂</translation>
    </message>
    <message numerus="yes">
        <source>%n left over</source>
        <translation>
            <numerusform>%n aplazada</numerusform>
            <numerusform>%n aplazadas</numerusform>
        </translation>
    </message>
    <message>
        <source>The stations keep their own drones in every plan.</source>
        <translation>Las bases conservan sus drones en todos los planes.</translation>
    </message>
    <message>
        <source>range</source>
        <translation>autonomía</translation>
    </message>
</context>
<context>
    <name>Day</name>
    <message>
        <source>&quot;%1&quot; has an impossible value</source>
        <translation>«%1» tiene un valor imposible</translation>
    </message>
</context>
<context>
    <name>DayText</name>
    <message>
        <source>Parcels of unknown weight do not fly, and add nothing to a truck&apos;s load: %1.</source>
        <translation>Los paquetes de peso desconocido no vuelan ni suman a la carga del camión: %1.</translation>
    </message>
    <message>
        <source>Placed only approximately, by the house numbers nearby: %1.</source>
        <translation>Situadas solo de forma aproximada, por los números cercanos: %1.</translation>
    </message>
    <message>
        <source>The depot is placed only approximately, by the house numbers nearby.</source>
        <translation>El almacén está situado solo de forma aproximada, por los números cercanos.</translation>
    </message>
    <message>
        <source>The depot is more than %1 from every stop. Check its place.</source>
        <translation>El almacén está a más de %1 de todas las paradas. Compruebe su posición.</translation>
    </message>
    <message>
        <source>Loading takes %1, and ends when the trucks leave.</source>
        <translation>La carga dura %1 y termina cuando salen los camiones.</translation>
    </message>
    <message>
        <source>The hourly weather is that of %1, and not of this day.</source>
        <translation>El tiempo por horas es el del %1, no el de esta jornada.</translation>
    </message>
    <message>
        <source>No-fly zones cover every stop, so the drones stay on their trucks.</source>
        <translation>Las zonas de exclusión cubren todas las paradas, así que los drones se quedan en sus camiones.</translation>
    </message>
    <message>
        <source>No-fly zones keep drones away from: %1.</source>
        <translation>Las zonas de exclusión impiden volar a: %1.</translation>
    </message>
    <message>
        <source>The depot lies in a no-fly zone, so no drone starts or lands there.</source>
        <translation>El almacén está en una zona de exclusión, así que ningún dron despega ni aterriza allí.</translation>
    </message>
    <message>
        <source>Import the no-fly zones again: they were kept for an area that does not hold %1.</source>
        <translation>Importe de nuevo las zonas de exclusión: se conservaron para un área que no incluye %1.</translation>
    </message>
</context>
<context>
    <name>DriverSheet</name>
    <message numerus="yes">
        <source>%n stop(s)</source>
        <translation>
            <numerusform>%n parada</numerusform>
            <numerusform>%n paradas</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n sortie(s)</source>
        <translation>
            <numerusform>%n vuelo</numerusform>
            <numerusform>%n vuelos</numerusform>
        </translation>
    </message>
    <message>
        <source>Routed for %1 high and %2</source>
        <translation>Ruta para %1 de alto y %2</translation>
    </message>
    <message>
        <source>To have at hand from %1: %2</source>
        <translation>Tenga a mano desde las %1: %2</translation>
    </message>
    <message>
        <source>Load in this order for %1: %2</source>
        <translation>Cargue en este orden para las %1: %2</translation>
    </message>
    <message>
        <source>drone</source>
        <translation>dron</translation>
    </message>
    <message>
        <source>Drive %1, %2</source>
        <translation>Conduzca %1, %2</translation>
    </message>
    <message>
        <source>Near %1, if the truck kept to its plan until then</source>
        <translation>Cerca de %1, si el camión siguió su plan hasta entonces</translation>
    </message>
    <message>
        <source>Wait %1</source>
        <translation>Espere %1</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Inicio</translation>
    </message>
    <message>
        <source>Unload</source>
        <translation>Descargue</translation>
    </message>
    <message>
        <source>Load the next trip</source>
        <translation>Cargue el siguiente viaje</translation>
    </message>
    <message>
        <source>Leave the parcels for: %1</source>
        <translation>Deje los paquetes de: %1</translation>
    </message>
    <message>
        <source>Take a break of %1</source>
        <translation>Descanse %1</translation>
    </message>
    <message>
        <source>No sortie to %1</source>
        <translation>No hay vuelo a %1</translation>
    </message>
    <message>
        <source>Launch %1, not before %2</source>
        <translation>Lance %1, no antes de las %2</translation>
    </message>
    <message>
        <source>Launch %1</source>
        <translation>Lance %1</translation>
    </message>
    <message>
        <source>It lands by itself at %1, with %2 of its battery used</source>
        <translation>Aterriza solo en %1, con un %2 de la batería gastado</translation>
    </message>
    <message>
        <source>Land %1, with %2 of its battery used</source>
        <translation>Recoja %1, con un %2 de la batería gastado</translation>
    </message>
    <message>
        <source>Failed: %1</source>
        <translation>Fallida: %1</translation>
    </message>
    <message>
        <source>It delivers to %1</source>
        <translation>Entrega a %1</translation>
    </message>
    <message>
        <source>Collect from %1</source>
        <translation>Recoja en %1</translation>
    </message>
    <message>
        <source>Deliver to %1</source>
        <translation>Entregue a %1</translation>
    </message>
    <message>
        <source>Finish</source>
        <translation>Fin</translation>
    </message>
    <message>
        <source>Revised %1 %2</source>
        <translation>Revisión %1 %2</translation>
    </message>
    <message>
        <source>Printed %1 %2</source>
        <translation>Impreso %1 %2</translation>
    </message>
    <message>
        <source>Nothing to do here now. Drive on.</source>
        <translation>Ahora no hay nada que hacer aquí. Siga adelante.</translation>
    </message>
    <message>
        <source>Arrive</source>
        <translation>Llegada</translation>
    </message>
</context>
<context>
    <name>Field</name>
    <message>
        <source>Ignore</source>
        <translation>Ignorar</translation>
    </message>
    <message>
        <source>Id</source>
        <translation>Id</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nombre</translation>
    </message>
    <message>
        <source>Address</source>
        <translation>Dirección</translation>
    </message>
    <message>
        <source>Latitude</source>
        <translation>Latitud</translation>
    </message>
    <message>
        <source>Longitude</source>
        <translation>Longitud</translation>
    </message>
    <message>
        <source>Latitude, longitude</source>
        <translation>Latitud, longitud</translation>
    </message>
    <message>
        <source>Weight (kg)</source>
        <translation>Peso (kg)</translation>
    </message>
    <message>
        <source>Weight (lb)</source>
        <translation>Peso (lb)</translation>
    </message>
    <message>
        <source>Weight (g)</source>
        <translation>Peso (g)</translation>
    </message>
    <message>
        <source>Window opens</source>
        <translation>Inicio de la franja</translation>
    </message>
    <message>
        <source>Window closes</source>
        <translation>Fin de la franja</translation>
    </message>
    <message>
        <source>Window (from–to)</source>
        <translation>Franja (de–a)</translation>
    </message>
    <message>
        <source>Service (minutes)</source>
        <translation>Servicio (minutos)</translation>
    </message>
    <message>
        <source>Service (seconds)</source>
        <translation>Servicio (segundos)</translation>
    </message>
    <message>
        <source>Service (hours)</source>
        <translation>Servicio (horas)</translation>
    </message>
    <message>
        <source>Phone</source>
        <translation>Teléfono</translation>
    </message>
    <message>
        <source>Notes</source>
        <translation>Notas</translation>
    </message>
    <message>
        <source>Surname</source>
        <translation>Apellido</translation>
    </message>
    <message>
        <source>House number</source>
        <translation>Número de la calle</translation>
    </message>
    <message>
        <source>Flat or floor</source>
        <translation>Piso o puerta</translation>
    </message>
    <message>
        <source>Town</source>
        <translation>Localidad</translation>
    </message>
    <message>
        <source>State or province</source>
        <translation>Estado o provincia</translation>
    </message>
    <message>
        <source>Postcode</source>
        <translation>Código postal</translation>
    </message>
    <message>
        <source>Longitude, latitude</source>
        <translation>Longitud, latitud</translation>
    </message>
    <message>
        <source>Weight (oz)</source>
        <translation>Peso (oz)</translation>
    </message>
    <message>
        <source>Weight (t)</source>
        <translation>Peso (t)</translation>
    </message>
    <message>
        <source>Line item</source>
        <translation>Artículo</translation>
    </message>
    <message>
        <source>Quantity</source>
        <translation>Cantidad</translation>
    </message>
    <message>
        <source>Weight of one (kg)</source>
        <translation>Peso unitario (kg)</translation>
    </message>
    <message>
        <source>Weight of one (lb)</source>
        <translation>Peso unitario (lb)</translation>
    </message>
    <message>
        <source>Weight of one (g)</source>
        <translation>Peso unitario (g)</translation>
    </message>
    <message>
        <source>Weight of one (oz)</source>
        <translation>Peso unitario (oz)</translation>
    </message>
    <message>
        <source>Date of delivery</source>
        <translation>Fecha de entrega</translation>
    </message>
    <message>
        <source>Opens (minutes after midnight)</source>
        <translation>Abre (minutos desde medianoche)</translation>
    </message>
    <message>
        <source>Closes (minutes after midnight)</source>
        <translation>Cierra (minutos desde medianoche)</translation>
    </message>
    <message>
        <source>Opens (seconds after midnight)</source>
        <translation>Abre (segundos desde medianoche)</translation>
    </message>
    <message>
        <source>Closes (seconds after midnight)</source>
        <translation>Cierra (segundos desde medianoche)</translation>
    </message>
    <message>
        <source>Opens (decimal hours)</source>
        <translation>Abre (horas decimales)</translation>
    </message>
    <message>
        <source>Closes (decimal hours)</source>
        <translation>Cierra (horas decimales)</translation>
    </message>
    <message>
        <source>By truck only (yes or no)</source>
        <translation>Solo en camión (sí o no)</translation>
    </message>
    <message>
        <source>Status</source>
        <translation>Estado</translation>
    </message>
    <message>
        <source>Unit of the weight</source>
        <translation>Unidad del peso</translation>
    </message>
    <message>
        <source>May fly (yes or no)</source>
        <translation>Puede volar (sí o no)</translation>
    </message>
    <message>
        <source>Is cancelled</source>
        <translation>Está cancelado</translation>
    </message>
    <message>
        <source>Type (depot, stop or pickup)</source>
        <translation>Tipo (almacén, parada o recogida)</translation>
    </message>
    <message>
        <source>Volume (m³)</source>
        <translation>Volumen (m³)</translation>
    </message>
    <message>
        <source>Volume (litres)</source>
        <translation>Volumen (litros)</translation>
    </message>
    <message>
        <source>Volume (ft³)</source>
        <translation>Volumen (ft³)</translation>
    </message>
    <message>
        <source>Skills</source>
        <translation>Requisitos</translation>
    </message>
    <message>
        <source>Priority</source>
        <translation>Prioridad</translation>
    </message>
    <message>
        <source>Value of an optional stop</source>
        <translation>Valor de una parada opcional</translation>
    </message>
    <message>
        <source>Parcel ready at the depot</source>
        <translation>Paquete listo en el almacén</translation>
    </message>
    <message>
        <source>Second window opens</source>
        <translation>Inicio de la segunda franja</translation>
    </message>
    <message>
        <source>Second window closes</source>
        <translation>Fin de la segunda franja</translation>
    </message>
    <message>
        <source>Second window (from–to)</source>
        <translation>Segunda franja (de–a)</translation>
    </message>
    <message>
        <source>Is a depot (yes or no)</source>
        <translation>Es un almacén (sí o no)</translation>
    </message>
    <message>
        <source>Is a pickup (yes or no)</source>
        <translation>Es una recogida (sí o no)</translation>
    </message>
    <message>
        <source>Type</source>
        <translation>Tipo</translation>
    </message>
    <message>
        <source>Weight</source>
        <translation>Peso</translation>
    </message>
    <message>
        <source>Windows</source>
        <translation>Franjas</translation>
    </message>
    <message>
        <source>Volume</source>
        <translation>Volumen</translation>
    </message>
    <message>
        <source>Such as: fridge; tail lift</source>
        <translation>Por ejemplo: frío; plataforma</translation>
    </message>
    <message>
        <source>Ready</source>
        <translation>Listo</translation>
    </message>
    <message>
        <source>When the parcel reaches the depot</source>
        <translation>Cuándo llega el paquete al almacén</translation>
    </message>
    <message>
        <source>Capacity</source>
        <translation>Capacidad</translation>
    </message>
    <message>
        <source>Height</source>
        <translation>Altura</translation>
    </message>
    <message>
        <source>Gross weight</source>
        <translation>Masa máxima</translation>
    </message>
    <message>
        <source>Width</source>
        <translation>Anchura</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>Longitud</translation>
    </message>
    <message>
        <source>Shift</source>
        <translation>Turno</translation>
    </message>
    <message>
        <source>The longest that it may be out.</source>
        <translation>El tiempo máximo que puede estar fuera.</translation>
    </message>
    <message>
        <source>Loading</source>
        <translation>Carga</translation>
    </message>
    <message>
        <source>Of each trip. If it is longer than its depot&apos;s, the truck leaves that much later.</source>
        <translation>De cada viaje. Si dura más que la de su almacén, el camión sale otro tanto más tarde.</translation>
    </message>
    <message>
        <source>Most stops</source>
        <translation>Máx. paradas</translation>
    </message>
    <message>
        <source>With those of its drones.</source>
        <translation>Con las de sus drones.</translation>
    </message>
    <message>
        <source>Wage</source>
        <translation>Salario</translation>
    </message>
    <message>
        <source>Overtime after</source>
        <translation>Horas extra tras</translation>
    </message>
    <message>
        <source>Time beyond this is paid more. The shift still limits it.</source>
        <translation>El tiempo que exceda se paga más. El turno sigue limitándolo.</translation>
    </message>
    <message>
        <source>Overtime pay</source>
        <translation>Pago de horas extra</translation>
    </message>
    <message>
        <source>Vehicle</source>
        <translation>Vehículo</translation>
    </message>
    <message>
        <source>Fixed cost</source>
        <translation>Coste fijo</translation>
    </message>
    <message>
        <source>CO₂</source>
        <translation>CO₂</translation>
    </message>
    <message>
        <source>Range</source>
        <translation>Autonomía</translation>
    </message>
    <message>
        <source>The most that it may drive in the day.</source>
        <translation>Lo máximo que puede recorrer en el día.</translation>
    </message>
</context>
<context>
    <name>FieldText</name>
    <message>
        <source>Pickup</source>
        <translation>Recogida</translation>
    </message>
    <message>
        <source>h</source>
        <translation>h</translation>
    </message>
    <message>
        <source>min</source>
        <translation>min</translation>
    </message>
</context>
<context>
    <name>Files</name>
    <message>
        <source>it cannot be written (%1)</source>
        <translation>no se puede escribir (%1)</translation>
    </message>
    <message>
        <source>it is not a Tandem day file</source>
        <translation>no es un archivo de jornada de Tandem</translation>
    </message>
    <message>
        <source>it was saved by a newer version of Tandem (format %1; this one reads up to %2)</source>
        <translation>lo guardó una versión más reciente de Tandem (formato %1; esta lee hasta el %2)</translation>
    </message>
    <message>
        <source>it is damaged (%1)</source>
        <translation>está dañado (%1)</translation>
    </message>
    <message>
        <source>the parts of a plan do not fit together</source>
        <translation>las partes de un plan no encajan</translation>
    </message>
    <message>
        <source>%1 was not expected</source>
        <translation>no se esperaba %1</translation>
    </message>
    <message>
        <source>some of its plans are missing</source>
        <translation>faltan algunos de sus planes</translation>
    </message>
    <message>
        <source>Its plan is damaged, and was left out (%1).</source>
        <translation>Su plan está dañado y se ha omitido (%1).</translation>
    </message>
    <message>
        <source>A comparison is damaged, and was left out (%1).</source>
        <translation>Una comparación está dañada y se ha omitido (%1).</translation>
    </message>
    <message>
        <source>with its comparisons it is larger than %1 MB; compare fewer departures</source>
        <translation>con sus comparaciones ocupa más de %1 MB; compare menos salidas</translation>
    </message>
    <message>
        <source>some of it is garbled or missing</source>
        <translation>una parte es ilegible o falta</translation>
    </message>
    <message>
        <source>Tandem&apos;s own traffic model is missing. Install Tandem again</source>
        <translation>Falta el modelo de tráfico de Tandem. Vuelva a instalar Tandem</translation>
    </message>
    <message>
        <source>the name must end in .csv, .pdf, .html, .geojson or .gpx</source>
        <translation>el nombre debe terminar en .csv, .pdf, .html, .geojson o .gpx</translation>
    </message>
    <message>
        <source>no stop of this day is marked, so it has no real times to learn from</source>
        <translation>esta jornada no tiene paradas marcadas, así que no hay horas reales de las que aprender</translation>
    </message>
    <message>
        <source>it has changed since it was saved</source>
        <translation>ha cambiado desde que se guardó</translation>
    </message>
</context>
<context>
    <name>Fleet</name>
    <message>
        <source>Standard drone</source>
        <translation>Dron estándar</translation>
    </message>
    <message>
        <source>Truck %1</source>
        <translation>Camión %1</translation>
    </message>
    <message>
        <source>Station %1</source>
        <translation>Base %1</translation>
    </message>
    <message>
        <source>Micro-depot %1</source>
        <translation>Microalmacén %1</translation>
    </message>
</context>
<context>
    <name>FleetColumns</name>
    <message>
        <source>&quot;%1&quot; could mean thousands or a fraction. Write it without a thousands separator</source>
        <translation>«%1» puede indicar miles o decimales. Escríbalo sin separador de miles</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a number from %2 to %3</source>
        <translation>&quot;%1&quot; no es un número entre %2 y %3</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nombre</translation>
    </message>
    <message>
        <source>a truck needs a name</source>
        <translation>un camión necesita un nombre</translation>
    </message>
    <message>
        <source>another truck is called &quot;%1&quot;</source>
        <translation>otro camión se llama &quot;%1&quot;</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not one of the day&apos;s depots: %2</source>
        <translation>&quot;%1&quot; no es uno de los almacenes de la jornada: %2</translation>
    </message>
    <message>
        <source>Starts at</source>
        <translation>Sale de</translation>
    </message>
    <message>
        <source>The depot where it loads.</source>
        <translation>El almacén donde carga.</translation>
    </message>
    <message>
        <source>Ends at</source>
        <translation>Termina en</translation>
    </message>
    <message>
        <source>With none, its day ends at its last stop.</source>
        <translation>Sin ninguno, su jornada termina en la última parada.</translation>
    </message>
    <message>
        <source>none</source>
        <translation>ninguno</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a clear time such as 13:30, 1:30 PM or 01:30</source>
        <translation>&quot;%1&quot; no es una hora clara como 13:30, 1:30 PM o 01:30</translation>
    </message>
    <message>
        <source>its hours would end before they begin</source>
        <translation>su horario terminaría antes de empezar</translation>
    </message>
    <message>
        <source>From</source>
        <translation>Desde</translation>
    </message>
    <message>
        <source>It leaves no earlier than this, nor than the day&apos;s departure.</source>
        <translation>No sale antes de esta hora, ni antes de la salida de la jornada.</translation>
    </message>
    <message>
        <source>Until</source>
        <translation>Hasta</translation>
    </message>
    <message>
        <source>It has finished by this time.</source>
        <translation>A esta hora ya ha terminado.</translation>
    </message>
    <message>
        <source>Skills</source>
        <translation>Requisitos</translation>
    </message>
    <message>
        <source>Such as: fridge; tail lift</source>
        <translation>Por ejemplo: frío; plataforma</translation>
    </message>
    <message>
        <source>Reloads</source>
        <translation>Recarga</translation>
    </message>
    <message>
        <source>Whether it may come back to its depot for more.</source>
        <translation>Si puede volver a su almacén a por más.</translation>
    </message>
    <message>
        <source>yes</source>
        <translation>sí</translation>
    </message>
    <message>
        <source>no</source>
        <translation>no</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is neither yes nor no</source>
        <translation>«%1» no es ni sí (yes) ni no</translation>
    </message>
    <message>
        <source>Drones</source>
        <translation>Drones</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a whole number</source>
        <translation>«%1» no es un número entero</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is neither a number nor up to %2 of the day&apos;s types of drone</source>
        <translation>«%1» no es un número ni una lista de hasta %2 tipos de dron de la jornada</translation>
    </message>
    <message>
        <source>A number, or the names of their types, such as: Standard drone; Heavy lifter</source>
        <translation>Un número, o los nombres de sus tipos, como: Dron estándar; Dron de carga</translation>
    </message>
    <message>
        <source>truck</source>
        <translation>camión</translation>
    </message>
    <message>
        <source>station</source>
        <translation>base</translation>
    </message>
    <message>
        <source>micro-depot</source>
        <translation>microalmacén</translation>
    </message>
    <message>
        <source>Role</source>
        <translation>Función</translation>
    </message>
    <message>
        <source>A station flies drones from its depot, with no truck. A micro-depot does too, once a truck has brought the parcels.</source>
        <translation>Una base lanza drones desde su almacén, sin camión. Un microalmacén también, cuando un camión le ha traído los paquetes.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not one of: %2</source>
        <translation>«%1» no es ninguno de: %2</translation>
    </message>
</context>
<context>
    <name>FleetReader</name>
    <message>
        <source>%1, row %2: %3</source>
        <translation>%1, fila %2: %3</translation>
    </message>
    <message>
        <source>it has no trucks</source>
        <translation>no tiene camiones</translation>
    </message>
    <message>
        <source>Stops that were locked to a truck which is not in it are free again.</source>
        <translation>Las paradas fijadas a un camión que no figura en ella quedan libres.</translation>
    </message>
    <message>
        <source>a fleet table needs a column headed &quot;name&quot;</source>
        <translation>una tabla de flota necesita una columna titulada &quot;name&quot;</translation>
    </message>
    <message>
        <source>a fleet has at most %1 trucks</source>
        <translation>una flota tiene como máximo %1 camiones</translation>
    </message>
    <message>
        <source>The capacity names no unit, and was read as kilograms.</source>
        <translation>La capacidad no indica unidad y se leyó en kilogramos.</translation>
    </message>
    <message>
        <source>it has %1 cells, and the header has %2</source>
        <translation>tiene %1 celdas, y el encabezado tiene %2</translation>
    </message>
    <message>
        <source>it is a formula with no value</source>
        <translation>es una fórmula sin valor</translation>
    </message>
    <message>
        <source>The trucks start from the depots in turn. The fleet table can say otherwise.</source>
        <translation>Los camiones salen de los almacenes por turno. La tabla de flota puede indicar otra cosa.</translation>
    </message>
    <message>
        <source>The day starts at %1, with its first truck. Those with no time of their own leave from %2.</source>
        <translation>La jornada empieza a las %1, con su primer camión. Los que no tienen hora propia salen desde las %2.</translation>
    </message>
    <message>
        <source>Row %1 holds totals, and was skipped.</source>
        <translation>La fila %1 contiene totales y se omitió.</translation>
    </message>
    <message>
        <source>Ignored columns, which the plan does not heed: %1. An exported fleet has every header that is known.</source>
        <translation>Columnas ignoradas, que el plan no tiene en cuenta: %1. Una flota exportada tiene todos los encabezados conocidos.</translation>
    </message>
    <message>
        <source>The range names no unit, and was read as kilometres.</source>
        <translation>La autonomía no indica unidad y se ha leído en kilómetros.</translation>
    </message>
</context>
<context>
    <name>FleetText</name>
    <message>
        <source>Even hours for every driver cost about %1 more than the cheapest plan that was found without them.</source>
        <translation>Repartir las horas entre todos los conductores cuesta unos %1 más que el plan más barato hallado sin hacerlo.</translation>
    </message>
    <message>
        <source>The hours are not even: %1 works %2, and %3 only %4. Windows, locks or a few long stops can prevent it.</source>
        <translation>Las horas no están repartidas: %1 trabaja %2 y %3 solo %4. Pueden impedirlo las franjas, las fijaciones o unas pocas paradas largas.</translation>
    </message>
    <message>
        <source>Each parcel is loaded at the depot where its truck starts, so it must be there.</source>
        <translation>Cada paquete se carga en el almacén del que sale su camión, así que debe estar allí.</translation>
    </message>
    <message>
        <source>No truck starts or ends at: %1.</source>
        <translation>Ningún camión sale de ni termina en: %1.</translation>
    </message>
    <message>
        <source>These could start earlier, but no truck leaves before the day&apos;s departure: %1.</source>
        <translation>Estos podrían empezar antes, pero ningún camión sale antes de la salida de la jornada: %1.</translation>
    </message>
    <message>
        <source>The hours of these, or of their depots, are over before they can leave: %1.</source>
        <translation>El horario de estos, o el de sus almacenes, termina antes de que puedan salir: %1.</translation>
    </message>
    <message>
        <source>%1 works %2 of overtime.</source>
        <translation>%1 hace %2 de horas extra.</translation>
    </message>
    <message>
        <source>%1 waits for the parcel of %2, which is ready at %3.</source>
        <translation>%1 espera el paquete de %2, que está listo a las %3.</translation>
    </message>
    <message>
        <source>Loading during the day is taken to last %1. Give the depot or the truck its own time.</source>
        <translation>Se supone que cargar durante la jornada lleva %1. Indique un tiempo propio para el almacén o el camión.</translation>
    </message>
    <message>
        <source>These are taken to hold %1, as no volume is given: %2.</source>
        <translation>Se supone que en estos caben %1, pues no se indica su volumen: %2.</translation>
    </message>
    <message>
        <source>Parcels of unknown volume are taken to need no room: %1.</source>
        <translation>Se supone que los paquetes de volumen desconocido no ocupan sitio: %1.</translation>
    </message>
    <message>
        <source>What even hours cost is not known. Compare shows the day with and without them.</source>
        <translation>No se sabe cuánto cuesta igualar las horas. Comparar muestra la jornada con y sin igualarlas.</translation>
    </message>
    <message>
        <source>No work could be given to: %1. Skills, hours or too few stops can prevent it.</source>
        <translation>No se pudo dar trabajo a: %1. Las aptitudes, el horario o la falta de paradas pueden impedirlo.</translation>
    </message>
    <message>
        <source>Somebody must launch and land the drones, at no cost but the fixed one, at: %1.</source>
        <translation>Alguien debe lanzar y recoger los drones, sin más coste que el fijo, en: %1.</translation>
    </message>
    <message>
        <source>The parcels that these fly must be at their depot from the start: %1.</source>
        <translation>Los paquetes que lanzan deben estar en su almacén desde el principio: %1.</translation>
    </message>
    <message>
        <source>Flights cannot start before a truck has brought their parcels, at: %1.</source>
        <translation>Los vuelos no pueden empezar hasta que un camión traiga sus paquetes, en: %1.</translation>
    </message>
    <message>
        <source>A micro-depot&apos;s flights depend on its supply, so they cannot be locked: %1.</source>
        <translation>Los vuelos de un microalmacén dependen de su abastecimiento, así que no se pueden bloquear: %1.</translation>
    </message>
    <message>
        <source>A truck starts or ends at their depot, so these need no supply: %1.</source>
        <translation>Un camión empieza o termina en su almacén, así que no necesitan abastecimiento: %1.</translation>
    </message>
    <message>
        <source>These stations have no drones: %1.</source>
        <translation>Estas bases no tienen drones: %1.</translation>
    </message>
</context>
<context>
    <name>Forecast</name>
    <message>
        <source>one of its times is impossible</source>
        <translation>una de sus horas es imposible</translation>
    </message>
    <message>
        <source>%1 %2 is impossible</source>
        <translation>%1 %2 es imposible</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a unit that Tandem knows</source>
        <translation>&quot;%1&quot; no es una unidad que Tandem conozca</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a date and time</source>
        <translation>&quot;%1&quot; no es una fecha y hora</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a number with a unit</source>
        <translation>&quot;%1&quot; no es un número con unidad</translation>
    </message>
    <message>
        <source>&quot;%1&quot; names no unit</source>
        <translation>&quot;%1&quot; no indica unidad</translation>
    </message>
    <message>
        <source>it holds no hourly weather. Ask Open-Meteo for hourly variables</source>
        <translation>no contiene el tiempo por horas. Pida a Open-Meteo variables horarias</translation>
    </message>
    <message>
        <source>row %1: &quot;%2&quot; is not a number</source>
        <translation>fila %1: &quot;%2&quot; no es un número</translation>
    </message>
    <message>
        <source>it does not say what time zone it is in</source>
        <translation>no indica su zona horaria</translation>
    </message>
    <message>
        <source>it holds several places. Ask for the depot&apos;s alone</source>
        <translation>contiene varios lugares. Pida solo el del almacén</translation>
    </message>
    <message>
        <source>row %1: &quot;%2&quot; is not a date and time such as 2026-03-10T08:00</source>
        <translation>fila %1: &quot;%2&quot; no es una fecha y hora como 2026-03-10T08:00</translation>
    </message>
    <message>
        <source>it is not a forecast of Open-Meteo or the National Weather Service</source>
        <translation>no es un pronóstico de Open-Meteo ni del National Weather Service</translation>
    </message>
    <message>
        <source>The weather names no units, and was read as °F, mph, inches and miles.</source>
        <translation>Los datos del tiempo no indican unidades y se leyeron en °F, mph, pulgadas y millas.</translation>
    </message>
    <message>
        <source>The weather gives no wind, so drones are planned for a calm.</source>
        <translation>Los datos del tiempo no dan el viento, así que los drones se planifican con calma.</translation>
    </message>
    <message>
        <source>The weather gives no direction of the wind, which is taken to be from the north.</source>
        <translation>Los datos del tiempo no dan la dirección del viento, que se supone del norte.</translation>
    </message>
    <message>
        <source>The weather gives no gusts.</source>
        <translation>Los datos del tiempo no dan las rachas.</translation>
    </message>
    <message>
        <source>The weather does not tell of thunder or fog.</source>
        <translation>Los datos del tiempo no informan de tormentas ni de niebla.</translation>
    </message>
    <message>
        <source>The weather is not that of the depot, but of a place %1.</source>
        <translation>El tiempo no es el del almacén, sino el de un lugar %1.</translation>
    </message>
    <message>
        <source>The weather has gaps within %1, which take that of the nearest hour.</source>
        <translation>Los datos del tiempo tienen huecos en %1, que toman los de la hora más cercana.</translation>
    </message>
    <message>
        <source>it holds no hour with a wind speed</source>
        <translation>no contiene ninguna hora con velocidad del viento</translation>
    </message>
    <message>
        <source>it has no weather for %1. It runs from %2 to %3</source>
        <translation>no tiene el tiempo del %1. Va del %2 al %3</translation>
    </message>
    <message>
        <source>Weather from %1 (%2).</source>
        <translation>Tiempo de %1 (%2).</translation>
    </message>
</context>
<context>
    <name>Formats</name>
    <message>
        <source>%1 s</source>
        <translation>%1 s</translation>
    </message>
    <message>
        <source>%1 min</source>
        <translation>%1 min</translation>
    </message>
    <message>
        <source>%1 h %2 min</source>
        <translation>%1 h %2 min</translation>
    </message>
    <message>
        <source>from %1</source>
        <translation>desde las %1</translation>
    </message>
    <message>
        <source>by %1</source>
        <translation>hasta las %1</translation>
    </message>
    <message>
        <source>%1 and %L2 more</source>
        <translation>%1 y %L2 más</translation>
    </message>
    <message>
        <source>t</source>
        <translation>t</translation>
    </message>
    <message>
        <source>%1 or %2</source>
        <translation>%1 o %2</translation>
    </message>
</context>
<context>
    <name>Input</name>
    <message>
        <source>The paper&apos;s search cannot keep locks or a day in progress. Use Tandem&apos;s search.</source>
        <translation>La búsqueda del artículo no respeta bloqueos ni una jornada en curso. Use la de Tandem.</translation>
    </message>
    <message>
        <source>Zone &quot;{}&quot; has a corner that is not on the globe</source>
        <translation>La zona «{}» tiene un vértice fuera del globo</translation>
    </message>
    <message>
        <source>Zone &quot;{}&quot; needs a radius between 1 m and 100 km</source>
        <translation>La zona «{}» necesita un radio de entre 1 m y 100 km</translation>
    </message>
    <message>
        <source>Zone &quot;{}&quot; needs between 3 and {} corners</source>
        <translation>La zona «{}» necesita entre 3 y {} vértices</translation>
    </message>
    <message>
        <source>Zone &quot;{}&quot; crosses itself: side {} meets side {}. Put its corners in order around the edge</source>
        <translation>La zona «{}» se cruza a sí misma: el lado {} corta el lado {}. Ordene sus vértices siguiendo el borde</translation>
    </message>
    <message>
        <source>Zone &quot;{}&quot; has no area</source>
        <translation>La zona «{}» no tiene superficie</translation>
    </message>
    <message>
        <source>it is not an OpenStreetMap extract (.osm.pbf or .osm)</source>
        <translation>no es un extracto de OpenStreetMap (.osm.pbf u .osm)</translation>
    </message>
    <message>
        <source>it is damaged or cut short ({})</source>
        <translation>está dañado o incompleto ({})</translation>
    </message>
    <message>
        <source>it holds no roads</source>
        <translation>no contiene vías</translation>
    </message>
    <message>
        <source>row {}: a quotation mark is never closed</source>
        <translation>fila {}: unas comillas no se cierran</translation>
    </message>
    <message>
        <source>it is larger than the limit of {} MB</source>
        <translation>supera el límite de {} MB</translation>
    </message>
    <message>
        <source>it is a folder, not a file</source>
        <translation>es una carpeta, no un archivo</translation>
    </message>
    <message>
        <source>{}: there is no such file</source>
        <translation>{}: el archivo no existe</translation>
    </message>
    <message>
        <source>you do not have permission to read it</source>
        <translation>no tiene permiso para leerlo</translation>
    </message>
    <message>
        <source>it cannot be opened</source>
        <translation>no se puede abrir</translation>
    </message>
    <message>
        <source>it is damaged or cut short</source>
        <translation>está dañado o incompleto</translation>
    </message>
    <message>
        <source>it is not text in any encoding that Tandem knows. Save it as UTF-8</source>
        <translation>no es texto en ninguna codificación que Tandem conozca. Guárdelo como UTF-8</translation>
    </message>
    <message>
        <source>it is not a text file</source>
        <translation>no es un archivo de texto</translation>
    </message>
    <message>
        <source>&quot;{}&quot; is not a time zone. Use a name such as America/New_York</source>
        <translation>«{}» no es una zona horaria. Use un nombre como America/New_York</translation>
    </message>
    <message>
        <source>it is not a Tandem traffic model, or it is cut short</source>
        <translation>no es un modelo de tráfico de Tandem, o está incompleto</translation>
    </message>
    <message>
        <source>the model was made by a newer version of Tandem</source>
        <translation>el modelo procede de una versión más reciente de Tandem</translation>
    </message>
    <message>
        <source>the model is damaged: its checksum does not match</source>
        <translation>el modelo está dañado: su suma de control no coincide</translation>
    </message>
    <message>
        <source>the model is damaged: its contents cannot be read</source>
        <translation>el modelo está dañado: no se puede leer su contenido</translation>
    </message>
    <message>
        <source>the model is damaged: it has no dates</source>
        <translation>el modelo está dañado: no tiene fechas</translation>
    </message>
    <message>
        <source>These trips lie outside the area of the present model. Name their time zone, such as Europe/Helsinki</source>
        <translation>Estos viajes quedan fuera del área del modelo actual. Indique su zona horaria, como Europe/Helsinki</translation>
    </message>
    <message>
        <source>there is no column such as &quot;{}&quot;</source>
        <translation>no hay ninguna columna como «{}»</translation>
    </message>
    <message>
        <source>a date and time such as 2016-03-13 14:05:00</source>
        <translation>una fecha y hora como 2016-03-13 14:05:00</translation>
    </message>
    <message>
        <source>row {}: {} &quot;{}&quot; is not {}</source>
        <translation>fila {}: {} «{}» no es {}</translation>
    </message>
    <message>
        <source>a number from -{0} to {0}</source>
        <translation>un número entre -{0} y {0}</translation>
    </message>
    <message>
        <source>it holds no trips</source>
        <translation>no contiene viajes</translation>
    </message>
    <message>
        <source>it is not NOAA Local Climatological Data: there is no DATE or hourly temperature column</source>
        <translation>no son datos Local Climatological Data de la NOAA: falta la columna DATE o la de temperatura horaria</translation>
    </message>
    <message>
        <source>row {}: &quot;{}&quot; is not a date and time such as 2016-03-13 14:51</source>
        <translation>fila {}: «{}» no es una fecha y hora como 2016-03-13 14:51</translation>
    </message>
    <message>
        <source>it holds no hourly (FM-15) reports</source>
        <translation>no contiene partes horarios (FM-15)</translation>
    </message>
    <message>
        <source>it is not text in the encoding {}</source>
        <translation>no es texto en la codificación {}</translation>
    </message>
    <message>
        <source>row {}: &quot;{}&quot; is not a number</source>
        <translation>fila {}: &quot;{}&quot; no es un número</translation>
    </message>
    <message>
        <source>The paper&apos;s search cannot plan stops that only some trucks may serve. Use Tandem&apos;s search.</source>
        <translation>La búsqueda del artículo no puede planificar paradas que solo algunos camiones pueden atender. Use la de Tandem.</translation>
    </message>
    <message>
        <source>it holds changes or history, and not one state of the map</source>
        <translation>contiene cambios o historial, y no un único estado del mapa</translation>
    </message>
    <message>
        <source>line {}: the XML is damaged or cut short</source>
        <translation>línea {}: el XML está dañado o incompleto</translation>
    </message>
    <message>
        <source>it holds no recorded GPX track. Routes and waypoints have no times</source>
        <translation>no contiene ningún track GPX grabado. Las rutas y los puntos de paso no llevan horas</translation>
    </message>
    <message>
        <source>line {}: the point has no valid place</source>
        <translation>línea {}: el punto no tiene una posición válida</translation>
    </message>
    <message>
        <source>line {}: the point has no valid time</source>
        <translation>línea {}: el punto no tiene una hora válida</translation>
    </message>
    <message>
        <source>a date such as {}/{}/{} may start with the day or the month. Write dates as 2016-03-13</source>
        <translation>una fecha como {}/{}/{} puede empezar por el día o por el mes. Escriba las fechas como 2016-03-13</translation>
    </message>
    <message>
        <source>row {}: the tracker had no position</source>
        <translation>fila {}: el localizador no tenía posición</translation>
    </message>
    <message>
        <source>it has a position only every {} seconds. Legs can be timed from one every {} seconds or less</source>
        <translation>solo tiene una posición cada {} segundos. Para medir los tramos hace falta una cada {} segundos o menos</translation>
    </message>
    <message>
        <source>its positions jump to and fro, as those of several vehicles would. Tell them apart in a column named &quot;vehicle&quot;</source>
        <translation>sus posiciones saltan de un lado a otro, como las de varios vehículos. Distíngalos en una columna llamada &quot;vehicle&quot;</translation>
    </message>
    <message>
        <source>Training needs at least {} trips at a time. These logs have {}, of which {} are usable</source>
        <translation>El entrenamiento necesita al menos {} viajes cada vez. Estos registros tienen {}, de los que sirven {}</translation>
    </message>
    <message>
        <source>The paper&apos;s search cannot plan {}. Use Tandem&apos;s search.</source>
        <translation>La búsqueda del artículo no puede planificar {}. Use la de Tandem.</translation>
    </message>
    <message>
        <source>pickups</source>
        <translation>recogidas</translation>
    </message>
    <message>
        <source>parcels that are not yet at the depot</source>
        <translation>paquetes que aún no están en el almacén</translation>
    </message>
    <message>
        <source>optional stops</source>
        <translation>paradas opcionales</translation>
    </message>
    <message>
        <source>even working hours</source>
        <translation>jornadas equilibradas</translation>
    </message>
    <message>
        <source>trucks with their own depots, ends or hours</source>
        <translation>camiones con almacén, final u horario propios</translation>
    </message>
    <message>
        <source>several drones on a truck, several parcels in a sortie, or drones that work from a depot</source>
        <translation>varios drones por camión, varios paquetes por vuelo o drones que operan desde un almacén</translation>
    </message>
</context>
<context>
    <name>Json</name>
    <message>
        <source>line %1: it is not JSON (%2)</source>
        <translation>línea %1: no es JSON (%2)</translation>
    </message>
</context>
<context>
    <name>ModelText</name>
    <message>
        <source>time error %1 s, distance error %2 m, bias %3, %4 within the 10th to 90th percentile</source>
        <translation>error de tiempo %1 s, error de distancia %2 m, sesgo %3, %4 entre los percentiles 10 y 90</translation>
    </message>
    <message>
        <source>Region: %1</source>
        <translation>Región: %1</translation>
    </message>
    <message>
        <source>Time zone: %1</source>
        <translation>Zona horaria: %1</translation>
    </message>
    <message>
        <source>Learned from %L1 trips, %2 to %3</source>
        <translation>Aprendió de %L1 viajes, de %2 a %3</translation>
    </message>
    <message>
        <source>On %L1 held-out trips: %2</source>
        <translation>En %L1 viajes reservados: %2</translation>
    </message>
    <message>
        <source>a loop or a long detour</source>
        <translation>un bucle o un gran rodeo</translation>
    </message>
    <message>
        <source>under 30 seconds or over 2 hours</source>
        <translation>menos de 30 segundos o más de 2 horas</translation>
    </message>
    <message>
        <source>shorter than the straight line</source>
        <translation>más corto que la línea recta</translation>
    </message>
    <message>
        <source>longer than 10 miles</source>
        <translation>más de 10 millas</translation>
    </message>
    <message>
        <source>Dropped %L1 unreadable, the first in %2</source>
        <translation>Descartados %L1 ilegibles, el primero en %2</translation>
    </message>
    <message>
        <source>Dropped %L1: %2</source>
        <translation>Descartados %L1: %2</translation>
    </message>
    <message numerus="yes">
        <source>Held out %L1 trips on %n date(s).</source>
        <translation>
            <numerusform>Se reservaron %L1 viajes de %n fecha.</numerusform>
            <numerusform>Se reservaron %L1 viajes de %n fechas.</numerusform>
        </translation>
    </message>
    <message>
        <source>Held out %L1 trips at random, since the log has too few dates.</source>
        <translation>Se reservaron %L1 viajes al azar, porque el registro tiene muy pocas fechas.</translation>
    </message>
    <message>
        <source>New model: %1</source>
        <translation>Modelo nuevo: %1</translation>
    </message>
    <message>
        <source>Old model: %1</source>
        <translation>Modelo anterior: %1</translation>
    </message>
    <message>
        <source>A delivery usually takes %1 min, going by %L2 halts.</source>
        <translation>Una entrega suele durar %1 min, según %L2 detenciones.</translation>
    </message>
    <message>
        <source>Service times set: %L1 from halts at the same address, and %L2 from the fleet&apos;s usual time.</source>
        <translation>Tiempos de servicio fijados: %L1 por detenciones en la misma dirección y %L2 por el tiempo habitual de la flota.</translation>
    </message>
    <message>
        <source>This model knows no service times. It learns them from GPS traces.</source>
        <translation>Este modelo no conoce tiempos de servicio. Los aprende de trazas GPS.</translation>
    </message>
    <message>
        <source>%1: %2 positions, cut into %3 legs and %4 halts</source>
        <translation>%1: %2 posiciones, divididas en %3 tramos y %4 detenciones</translation>
    </message>
    <message>
        <source>%1: %2 trips, with no distances</source>
        <translation>%1: %2 viajes, sin distancias</translation>
    </message>
    <message>
        <source>%1: %2 trips, with distances in %3</source>
        <translation>%1: %2 viajes, con distancias en %3</translation>
    </message>
    <message>
        <source>Most trips start between %1 and %2, on the clock of %3.</source>
        <translation>La mayoría de los viajes empiezan entre las %1 y las %2, hora de %3.</translation>
    </message>
    <message>
        <source>The new model is better: its errors are %1 smaller.</source>
        <translation>El modelo nuevo es mejor: sus errores son un %1 menores.</translation>
    </message>
    <message>
        <source>The new model is worse: its errors are %1 larger.</source>
        <translation>El modelo nuevo es peor: sus errores son un %1 mayores.</translation>
    </message>
    <message>
        <source>The two models are too close to tell apart on these trips.</source>
        <translation>Con estos viajes no se aprecia diferencia entre los dos modelos.</translation>
    </message>
    <message>
        <source>The old model has learned from %L1 of them, which flatters it.</source>
        <translation>El modelo anterior ya aprendió de %L1 de ellos, lo que lo favorece.</translation>
    </message>
    <message>
        <source>The log has too few dates to try it on days that it has not seen.</source>
        <translation>El registro tiene muy pocas fechas para probarlo en días que no ha visto.</translation>
    </message>
    <message>
        <source>Built on the old model.</source>
        <translation>Basado en el modelo anterior.</translation>
    </message>
    <message>
        <source>Started afresh, for %1.</source>
        <translation>Empezado desde cero, para %1.</translation>
    </message>
    <message>
        <source>time error %1 s, bias %2, %3 within the 10th to 90th percentile</source>
        <translation>error de tiempo %1 s, sesgo %2, %3 entre los percentiles 10 y 90</translation>
    </message>
    <message>
        <source>an end at 0, 0, or over %1 km from the middle of the trips</source>
        <translation>un extremo en 0, 0, o a más de %1 km del centro de los viajes</translation>
    </message>
    <message>
        <source>under 1 mph or over %1 mph</source>
        <translation>a menos de 1 mph o más de %1 mph</translation>
    </message>
    <message>
        <source>There are too few halts to learn service times from.</source>
        <translation>Hay muy pocas detenciones para aprender tiempos de servicio.</translation>
    </message>
    <message>
        <source>These trips lie outside the old model&apos;s area, where it gives only a first guess.</source>
        <translation>Estos viajes quedan fuera del área del modelo anterior, que allí solo da una primera estimación.</translation>
    </message>
</context>
<context>
    <name>Orders</name>
    <message>
        <source>its order has another place or time in row %1</source>
        <translation>su pedido tiene otro lugar u hora en la fila %1</translation>
    </message>
    <message>
        <source>it holds totals, and was skipped</source>
        <translation>contiene totales y se omitió</translation>
    </message>
    <message>
        <source>its order has a bad line in row %1</source>
        <translation>su pedido tiene una línea errónea en la fila %1</translation>
    </message>
    <message numerus="yes">
        <source>%n further line item(s) were folded into their orders.</source>
        <translation>
            <numerusform>Se agrupó %n artículo más en su pedido.</numerusform>
            <numerusform>Se agruparon %n artículos más en sus pedidos.</numerusform>
        </translation>
    </message>
    <message>
        <source>latitude and longitude swapped</source>
        <translation>la latitud y la longitud intercambiadas</translation>
    </message>
    <message>
        <source>the sign of the latitude changed</source>
        <translation>el signo de la latitud cambiado</translation>
    </message>
    <message>
        <source>the sign of the longitude changed</source>
        <translation>el signo de la longitud cambiado</translation>
    </message>
    <message>
        <source>its positions as they are written</source>
        <translation>sus posiciones tal como están escritas</translation>
    </message>
    <message>
        <source>The stops lie %1.</source>
        <translation>Las paradas están %1.</translation>
    </message>
    <message>
        <source>With %1, they would lie %2.</source>
        <translation>Con %1, estarían %2.</translation>
    </message>
    <message>
        <source>latitude and longitude look swapped</source>
        <translation>la latitud y la longitud parecen intercambiadas</translation>
    </message>
    <message>
        <source>it lies with the other stops only with %1</source>
        <translation>solo queda junto a las demás paradas con %1</translation>
    </message>
    <message>
        <source>its position is not on the globe</source>
        <translation>su posición no está en el globo</translation>
    </message>
    <message>
        <source>it is far from the other stops</source>
        <translation>está lejos de las demás paradas</translation>
    </message>
    <message>
        <source>its order goes the other way in row %1. Give a delivery and a pickup an id each</source>
        <translation>su pedido va en sentido contrario en la fila %1. Dé un id distinto a la entrega y a la recogida</translation>
    </message>
</context>
<context>
    <name>PhonePage</name>
    <message>
        <source>There is no route here today.</source>
        <translation>Hoy no hay ninguna ruta aquí.</translation>
    </message>
    <message>
        <source>Truck</source>
        <translation>Camión</translation>
    </message>
    <message>
        <source>en</source>
        <comment>the code of this language</comment>
        <translation>es</translation>
    </message>
    <message>
        <source>To tick stops off, open this page in a browser.</source>
        <translation>Para marcar paradas, abra esta página en un navegador.</translation>
    </message>
    <message>
        <source>This browser forgets the ticks when the page is closed. Save them often.</source>
        <translation>Este navegador olvida las marcas al cerrar la página. Guárdelas a menudo.</translation>
    </message>
    <message>
        <source>Save the actuals</source>
        <translation>Guardar los resultados</translation>
    </message>
    <message>
        <source>Navigate</source>
        <translation>Cómo llegar</translation>
    </message>
    <message>
        <source>Collected</source>
        <translation>Recogida</translation>
    </message>
    <message>
        <source>Delivered</source>
        <translation>Entregada</translation>
    </message>
    <message>
        <source>Failed</source>
        <translation>Fallida</translation>
    </message>
    <message>
        <source>Call</source>
        <translation>Llamar</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Hora</translation>
    </message>
</context>
<context>
    <name>PlanEdit</name>
    <message>
        <source>That stop cannot be moved: it cannot be served, or its truck is past it.</source>
        <translation>Esa parada no se puede mover: no se puede atender, o su camión ya la pasó.</translation>
    </message>
    <message>
        <source>That truck has left the depot without this parcel.</source>
        <translation>Ese camión salió del almacén sin este paquete.</translation>
    </message>
    <message>
        <source>That truck has no drone that can fly today.</source>
        <translation>Ese camión no tiene un dron que pueda volar hoy.</translation>
    </message>
    <message>
        <source>A sortie needs a stop of its truck to start or end at.</source>
        <translation>Un vuelo necesita una parada de su camión donde empezar o terminar.</translation>
    </message>
    <message>
        <source>That truck is out of service.</source>
        <translation>Ese camión está fuera de servicio.</translation>
    </message>
    <message>
        <source>That parcel is more than the truck carries.</source>
        <translation>Ese paquete supera la carga del camión.</translation>
    </message>
    <message>
        <source>That parcel is more than the drone carries.</source>
        <translation>Ese paquete supera la carga del dron.</translation>
    </message>
    <message>
        <source>No sortie can reach that stop within the battery, outside the no-fly zones and within sight.</source>
        <translation>Ningún vuelo llega a esa parada con la batería, fuera de las zonas prohibidas y a la vista.</translation>
    </message>
    <message>
        <source>A parcel of unknown weight may not fly.</source>
        <translation>Un paquete de peso desconocido no puede volar.</translation>
    </message>
    <message>
        <source>No road that this truck may drive leads to that stop.</source>
        <translation>Ninguna vía permitida a este camión lleva a esa parada.</translation>
    </message>
    <message>
        <source>Pickups, and stops that need a skill, go by truck.</source>
        <translation>Las recogidas y las paradas con requisitos van en camión.</translation>
    </message>
    <message>
        <source>Only an optional stop can be left for another day.</source>
        <translation>Solo una parada opcional puede dejarse para otro día.</translation>
    </message>
    <message>
        <source>That truck&apos;s hours are over.</source>
        <translation>El horario de ese camión ha terminado.</translation>
    </message>
    <message>
        <source>That truck lacks: %1.</source>
        <translation>A ese camión le falta: %1.</translation>
    </message>
    <message>
        <source>That parcel is ready only after the truck&apos;s hours.</source>
        <translation>Ese paquete no está listo hasta después del horario del camión.</translation>
    </message>
    <message>
        <source>That address has several parcels, which go by truck.</source>
        <translation>Esa dirección tiene varios paquetes, que van en camión.</translation>
    </message>
    <message>
        <source>That station cannot fly it: the parcel is not there, or is beyond what its drones may carry and reach today.</source>
        <translation>Esa base no puede llevarlo: el paquete no está allí, o supera lo que sus drones pueden cargar y alcanzar hoy.</translation>
    </message>
    <message>
        <source>The parcel for %1 is on a truck that has left the depot.</source>
        <translation>El paquete de %1 va en un camión que ya salió del almacén.</translation>
    </message>
    <message>
        <source>That parcel was brought back to another depot than this truck&apos;s.</source>
        <translation>Ese paquete se devolvió a un almacén que no es el de este camión.</translation>
    </message>
</context>
<context>
    <name>PlanText</name>
    <message>
        <source>it has no place on the map</source>
        <translation>no tiene lugar en el mapa</translation>
    </message>
    <message>
        <source>it is %1 from the nearest street that a truck can stop on</source>
        <translation>está a %1 de la calle más cercana donde puede parar un camión</translation>
    </message>
    <message>
        <source>%1 is more than a truck carries</source>
        <translation>%1 es más de lo que carga un camión</translation>
    </message>
    <message>
        <source>no truck that may take it is open to it</source>
        <translation>ningún camión que pueda llevarla está disponible</translation>
    </message>
    <message>
        <source>its window closes at %1, before the trucks leave</source>
        <translation>su franja cierra a las %1, antes de que salgan los camiones</translation>
    </message>
    <message>
        <source>it is loaded on %1, which cannot get there sooner without harming another stop</source>
        <translation>va cargada en %1, que no puede llegar antes sin perjudicar otra parada</translation>
    </message>
    <message>
        <source>it comes too late in its route</source>
        <translation>va demasiado tarde en su ruta</translation>
    </message>
    <message>
        <source>it is locked to %1, which cannot get there sooner as things stand</source>
        <translation>está bloqueada en %1, que tal como está no puede llegar antes</translation>
    </message>
    <message>
        <source>no route has room for it in time without breaking another limit</source>
        <translation>ninguna ruta tiene hueco a tiempo sin incumplir otro límite</translation>
    </message>
    <message>
        <source>Ask the customer for a later window.</source>
        <translation>Pida al cliente una franja más tardía.</translation>
    </message>
    <message>
        <source>Select it and place it on the map.</source>
        <translation>Selecciónela y colóquela en el mapa.</translation>
    </message>
    <message>
        <source>Move it nearer a street, or load a street map that covers it.</source>
        <translation>Acérquela a una calle o cargue un callejero que la cubra.</translation>
    </message>
    <message>
        <source>Split the parcel, or use a larger truck.</source>
        <translation>Divida el paquete o use un camión mayor.</translation>
    </message>
    <message>
        <source>Leave earlier, or ask for a later window.</source>
        <translation>Salga antes o pida una franja más tardía.</translation>
    </message>
    <message>
        <source>Leave %1 earlier, or ask for a later window.</source>
        <translation>Salga %1 antes o pida una franja más tardía.</translation>
    </message>
    <message>
        <source>It fits on %1 in time: move it there, or plan again.</source>
        <translation>Cabe a tiempo en %1: muévala allí o vuelva a planificar.</translation>
    </message>
    <message>
        <source>Lift the lock and plan again.</source>
        <translation>Quite el bloqueo y vuelva a planificar.</translation>
    </message>
    <message>
        <source>One more truck could be there by %1.</source>
        <translation>Un camión más podría llegar a las %1.</translation>
    </message>
    <message>
        <source>The sortie outlasts the battery by %1.</source>
        <translation>El vuelo excede la batería en %1.</translation>
    </message>
    <message>
        <source>%1 too heavy for the drone.</source>
        <translation>Pesa %1 de más para el dron.</translation>
    </message>
    <message>
        <source>Back %1 after the depot closes.</source>
        <translation>Vuelve %1 después del cierre del almacén.</translation>
    </message>
    <message>
        <source>%1 late</source>
        <translation>%1 de retraso</translation>
    </message>
    <message>
        <source>The sortie cannot be flown in today&apos;s airspace or weather.</source>
        <translation>El vuelo no es posible con el espacio aéreo o el tiempo de hoy.</translation>
    </message>
    <message>
        <source>The sortie goes out of sight of its launch point.</source>
        <translation>El vuelo se pierde de vista desde su punto de despegue.</translation>
    </message>
    <message>
        <source>It is flown, but is marked for trucks only.</source>
        <translation>Va en dron, pero está marcada solo para camión.</translation>
    </message>
    <message>
        <source>Unserved</source>
        <translation>Sin atender</translation>
    </message>
    <message>
        <source>%1: %2. %3</source>
        <translation>%1: %2. %3</translation>
    </message>
    <message>
        <source>Traffic is estimated, not predicted, for stops outside the area that the model knows.</source>
        <translation>El tráfico es estimado, no previsto, para las paradas fuera del área que conoce el modelo.</translation>
    </message>
    <message>
        <source>Driving times include a safety margin of %1.</source>
        <translation>Los tiempos de conducción incluyen un margen de seguridad del %1.</translation>
    </message>
    <message>
        <source>Planned again from %1.</source>
        <translation>Replanificado desde las %1.</translation>
    </message>
    <message>
        <source>Driving wage</source>
        <translation>Salario en marcha</translation>
    </message>
    <message>
        <source>Vehicle</source>
        <translation>Vehículo</translation>
    </message>
    <message>
        <source>Drones</source>
        <translation>Drones</translation>
    </message>
    <message>
        <source>Standing wage</source>
        <translation>Salario en parada</translation>
    </message>
    <message>
        <source>Fixed per truck</source>
        <translation>Fijo por camión</translation>
    </message>
    <message>
        <source>so many stops are late that this one was not looked into</source>
        <translation>hay tantas paradas con retraso que esta no se analizó</translation>
    </message>
    <message>
        <source>Add trucks, or leave earlier.</source>
        <translation>Añada camiones o salga antes.</translation>
    </message>
    <message>
        <source>its parcel is on %1, which is out of service</source>
        <translation>su paquete está en %1, que está fuera de servicio</translation>
    </message>
    <message>
        <source>the drone of %1 has to take its parcel back to the depot</source>
        <translation>el dron de %1 tiene que devolver su paquete al almacén</translation>
    </message>
    <message>
        <source>even going straight there arrives at %1</source>
        <translation>incluso yendo directamente se llega a las %1</translation>
    </message>
    <message>
        <source>%1 alone takes %2, which is more than the shift.</source>
        <translation>Solo %1 ya lleva %2, más que el turno.</translation>
    </message>
    <message>
        <source>the parcel is too heavy for the drone</source>
        <translation>el paquete pesa demasiado para el dron</translation>
    </message>
    <message>
        <source>the weather or a no-fly zone forbids the sortie</source>
        <translation>el tiempo o una zona prohibida impiden el vuelo</translation>
    </message>
    <message>
        <source>the sortie would go out of sight</source>
        <translation>el vuelo saldría del alcance visual</translation>
    </message>
    <message>
        <source>the sortie can no longer be flown as it was planned</source>
        <translation>el vuelo ya no puede hacerse como se planificó</translation>
    </message>
    <message>
        <source>Lift its lock.</source>
        <translation>Quite su bloqueo.</translation>
    </message>
    <message>
        <source>Use a truck that can carry it.</source>
        <translation>Use un camión que pueda llevarlo.</translation>
    </message>
    <message>
        <source>Lift the lock of a route, or add a truck.</source>
        <translation>Quite el bloqueo de una ruta o añada un camión.</translation>
    </message>
    <message>
        <source>When the parcel is back at the depot, plan again from that time and say so.</source>
        <translation>Cuando el paquete vuelva al almacén, replanifique desde esa hora e indíquelo.</translation>
    </message>
    <message>
        <source>Plan again after it has landed.</source>
        <translation>Replanifique cuando haya aterrizado.</translation>
    </message>
    <message>
        <source>Shorten its service, or lengthen the shift.</source>
        <translation>Acorte su servicio o alargue el turno.</translation>
    </message>
    <message>
        <source>Let the truck leave later, or lengthen the shift.</source>
        <translation>Deje que el camión salga más tarde o alargue el turno.</translation>
    </message>
    <message>
        <source>Leave earlier, or search for longer.</source>
        <translation>Salga antes o busque durante más tiempo.</translation>
    </message>
    <message>
        <source>the depot</source>
        <translation>el almacén</translation>
    </message>
    <message>
        <source>the roadside</source>
        <translation>el arcén</translation>
    </message>
    <message>
        <source>Move stops to %1, which stands idle.</source>
        <translation>Pase paradas a %1, que está libre.</translation>
    </message>
    <message>
        <source>Overloaded by %1.</source>
        <translation>Sobrecarga de %1.</translation>
    </message>
    <message>
        <source>Add a truck.</source>
        <translation>Añada un camión.</translation>
    </message>
    <message>
        <source>The shift overruns by %1.</source>
        <translation>El turno se excede en %1.</translation>
    </message>
    <message>
        <source>Add a truck, or lengthen the shift.</source>
        <translation>Añada un camión o alargue el turno.</translation>
    </message>
    <message>
        <source>The driver works %1 past the time for a break.</source>
        <translation>El conductor trabaja %1 más allá de la hora del descanso.</translation>
    </message>
    <message>
        <source>The drone is in the air, and no halt can take it in safely.</source>
        <translation>El dron está en el aire y ninguna parada puede recibirlo con seguridad.</translation>
    </message>
    <message>
        <source>Do not launch the drone for %1.</source>
        <translation>No lance el dron para %1.</translation>
    </message>
    <message>
        <source>Have it landed now, wherever that is safe.</source>
        <translation>Hágalo aterrizar ya, donde sea seguro.</translation>
    </message>
    <message>
        <source>Plan again.</source>
        <translation>Vuelva a planificar.</translation>
    </message>
    <message>
        <source>%1 is out of service. Its route ends at %2.</source>
        <translation>%1 está fuera de servicio. Su ruta termina a las %2.</translation>
    </message>
    <message>
        <source>By %1 and not by its drone, because %2: %3.</source>
        <translation>En %1 y no en su dron, porque %2: %3.</translation>
    </message>
    <message>
        <source>%1 is locked to %2, but %3 has left with its parcel.</source>
        <translation>%1 está fijada a %2, pero %3 ya salió con su paquete.</translation>
    </message>
    <message>
        <source>%1 leaves after the time for the break, which is due by the middle of its shift instead.</source>
        <translation>%1 sale después de la hora del descanso, que pasa a tomarse como tarde a mitad de su turno.</translation>
    </message>
    <message>
        <source>To save memory on so large a day, traffic is predicted at steps of %1.</source>
        <translation>Para ahorrar memoria en una jornada tan grande, el tráfico se predice cada %1.</translation>
    </message>
    <message>
        <source>The clocks change from %1 to %2. Times are as the clock shows them.</source>
        <translation>La hora cambia de las %1 a las %2. Las horas son las que marca el reloj.</translation>
    </message>
    <message>
        <source>Do not launch.</source>
        <translation>No lo lance.</translation>
    </message>
    <message>
        <source>Not checked against the day as it is now.</source>
        <translation>Sin comprobar con la jornada tal como está ahora.</translation>
    </message>
    <message>
        <source>The drone is in the air, in weather that it may not fly in. It can be down at %1 by %2; have it landed sooner if that is safe.</source>
        <translation>El dron está en el aire con un tiempo en el que no puede volar. Puede estar en tierra en %1 a las %2; hágalo aterrizar antes si es seguro.</translation>
    </message>
    <message>
        <source>Redirect the drone now: it lands at %1 at %2, not at %3.</source>
        <translation>Desvíe el dron ahora: aterriza en %1 a las %2, no en %3.</translation>
    </message>
    <message>
        <source>Windows that close before the departure mean the next morning, where a shift reaches them.</source>
        <translation>Las franjas que cierran antes de la salida se entienden de la madrugada siguiente, si un turno llega hasta ellas.</translation>
    </message>
    <message>
        <source>After the clocks have gone back.</source>
        <translation>Después de atrasar la hora.</translation>
    </message>
    <message>
        <source>the sortie could outlast the battery</source>
        <translation>el vuelo podría durar más que la batería</translation>
    </message>
    <message>
        <source>a wind of %1 is above its limit</source>
        <translation>un viento de %1 supera su límite</translation>
    </message>
    <message>
        <source>it may not fly in rain</source>
        <translation>no puede volar con lluvia</translation>
    </message>
    <message>
        <source>it may not fly in snow</source>
        <translation>no puede volar con nieve</translation>
    </message>
    <message>
        <source>it may not fly in fog</source>
        <translation>no puede volar con niebla</translation>
    </message>
    <message>
        <source>it may not fly in thunderstorms</source>
        <translation>no puede volar con tormenta</translation>
    </message>
    <message>
        <source>%1 stays on the trucks: %2.</source>
        <translation>%1 se queda en los camiones: %2.</translation>
    </message>
    <message>
        <source>%1 stays on the trucks from %2 to %3: %4.</source>
        <translation>%1 se queda en los camiones de %2 a %3: %4.</translation>
    </message>
    <message>
        <source>%1 keeps %2 from it</source>
        <translation>%1 impide que %2 llegue</translation>
    </message>
    <message>
        <source>Plan it for other hours, or move it to where a truck can stop.</source>
        <translation>Planifíquela a otras horas, o muévala adonde un camión pueda parar.</translation>
    </message>
    <message>
        <source>Send a smaller truck, or move it to where this one can stop.</source>
        <translation>Envíe un camión más pequeño, o muévala adonde este pueda parar.</translation>
    </message>
    <message>
        <source>Move it to where a truck can stop.</source>
        <translation>Muévala adonde un camión pueda parar.</translation>
    </message>
    <message>
        <source>%1 shuts %2 in at the depot</source>
        <translation>%1 deja a %2 encerrado en el almacén</translation>
    </message>
    <message>
        <source>the map&apos;s roads, one-ways and turn bans leave no way there from the depot and back</source>
        <translation>las vías, sentidos únicos y giros prohibidos del mapa no dejan camino de ida y vuelta desde el almacén</translation>
    </message>
    <message>
        <source>If your trucks can pass there, move the depot to the other side of it.</source>
        <translation>Si sus camiones pueden pasar por allí, mueva el almacén al otro lado.</translation>
    </message>
    <message>
        <source>Move it or the depot to a through street, or load a street map that covers the whole way.</source>
        <translation>Mueva la parada o el almacén a una calle de paso, o cargue un mapa de calles que cubra todo el camino.</translation>
    </message>
    <message numerus="yes">
        <source>The route has %n stop(s) too many.</source>
        <translation>
            <numerusform>La ruta tiene %n parada de más.</numerusform>
            <numerusform>La ruta tiene %n paradas de más.</numerusform>
        </translation>
    </message>
    <message>
        <source>it would cost %1, and is worth %2</source>
        <translation>costaría %1 y vale %2</translation>
    </message>
    <message>
        <source>it is optional, though it fits on %1 for %2</source>
        <translation>es opcional, aunque cabe en %1 por %2</translation>
    </message>
    <message>
        <source>it is optional, and does not fit or does not pay</source>
        <translation>es opcional, y no cabe o no compensa</translation>
    </message>
    <message>
        <source>it is optional, and no route has room for it in time</source>
        <translation>es opcional, y ninguna ruta tiene sitio para llegar a tiempo</translation>
    </message>
    <message>
        <source>it is locked to %1, which lacks the skill: %2</source>
        <translation>está fijada a %1, al que le falta el requisito: %2</translation>
    </message>
    <message>
        <source>no one truck has all of its skills: %1</source>
        <translation>ningún camión reúne todos sus requisitos: %1</translation>
    </message>
    <message>
        <source>no truck has the skill: %1</source>
        <translation>ningún camión tiene el requisito: %1</translation>
    </message>
    <message>
        <source>its volume of %1 is more than a truck holds</source>
        <translation>su volumen de %1 es más de lo que cabe en un camión</translation>
    </message>
    <message>
        <source>the trucks with its skills (%1) are too small for it</source>
        <translation>los camiones con sus requisitos (%1) son demasiado pequeños</translation>
    </message>
    <message>
        <source>its parcel is ready at %1, after the hours of every truck that could take it</source>
        <translation>su paquete está listo a las %1, después del horario de todos los camiones que podrían llevarlo</translation>
    </message>
    <message>
        <source>the trucks that could take it have left, and may not come back for more</source>
        <translation>los camiones que podrían llevarlo han salido y no pueden volver a por más</translation>
    </message>
    <message>
        <source>its parcel is ready at %1, and cannot be there before %2</source>
        <translation>su paquete está listo a las %1 y no puede llegar antes de las %2</translation>
    </message>
    <message>
        <source>%1 is the first truck that may take it, and cannot leave before %2</source>
        <translation>%1 es el primer camión que puede llevarlo, y no puede salir antes de las %2</translation>
    </message>
    <message>
        <source>Give a truck what it needs, in the fleet table.</source>
        <translation>Dé a un camión lo que necesita, en la tabla de flota.</translation>
    </message>
    <message>
        <source>Lengthen a truck&apos;s hours, or carry it to another day.</source>
        <translation>Amplíe el horario de un camión, o pásela a otro día.</translation>
    </message>
    <message>
        <source>Let a truck reload, in the fleet table.</source>
        <translation>Permita recargar a un camión, en la tabla de flota.</translation>
    </message>
    <message>
        <source>Move it there to serve it today.</source>
        <translation>Muévala allí para atenderla hoy.</translation>
    </message>
    <message>
        <source>Let it start earlier, or ask for a later window.</source>
        <translation>Deje que empiece antes, o pida una franja más tardía.</translation>
    </message>
    <message>
        <source>Have the parcel ready sooner, or ask for a later window.</source>
        <translation>Tenga listo el paquete antes, o pida una franja más tardía.</translation>
    </message>
    <message>
        <source>Left for another day</source>
        <translation>Para otro día</translation>
    </message>
    <message>
        <source>Comes to load %1 after the depot closes.</source>
        <translation>Llega a cargar %1 después del cierre del almacén.</translation>
    </message>
    <message>
        <source>Finishes %1 after the truck&apos;s hours end.</source>
        <translation>Termina %1 después del fin del horario del camión.</translation>
    </message>
    <message>
        <source>Add a truck, or let this one reload.</source>
        <translation>Añada un camión, o permita recargar a este.</translation>
    </message>
    <message>
        <source>The load is %1 too large for the truck.</source>
        <translation>La carga excede en %1 lo que cabe en el camión.</translation>
    </message>
    <message>
        <source>Add a truck, or allow more stops.</source>
        <translation>Añada un camión, o permita más paradas.</translation>
    </message>
    <message>
        <source>Overtime</source>
        <translation>Horas extra</translation>
    </message>
    <message>
        <source>only a station may take it, and no drone there can carry it and reach it today</source>
        <translation>solo una base puede llevarlo, y hoy ningún dron suyo puede cargarlo y llegar</translation>
    </message>
    <message>
        <source>its parcel is at %1, whose drones cannot fly it now</source>
        <translation>su paquete está en %1, cuyos drones no pueden llevarlo ahora</translation>
    </message>
    <message>
        <source>Put the station out of service. When the parcel is back at the depot, plan again from that time and say so.</source>
        <translation>Ponga la base fuera de servicio. Cuando el paquete vuelva al almacén, planifique de nuevo desde esa hora e indíquelo.</translation>
    </message>
    <message>
        <source>drone %1</source>
        <translation>el dron %1</translation>
    </message>
    <message>
        <source>the drone</source>
        <translation>el dron</translation>
    </message>
    <message>
        <source>Drone %1: %2</source>
        <translation>Dron %1: %2</translation>
    </message>
    <message>
        <source>Swap the battery first.</source>
        <translation>Cambie antes la batería.</translation>
    </message>
    <message>
        <source>it failed at %1</source>
        <translation>falló a las %1</translation>
    </message>
    <message>
        <source>it is not in any route yet</source>
        <translation>aún no está en ninguna ruta</translation>
    </message>
    <message>
        <source>it has been delivered already</source>
        <translation>ya se ha entregado</translation>
    </message>
    <message>
        <source>Try it again today, or carry it to the next day with the left-overs.</source>
        <translation>Reinténtela hoy, o pásela al día siguiente con las pendientes.</translation>
    </message>
    <message>
        <source>Fit it in from the Stop menu, or plan again.</source>
        <translation>Encájela desde el menú Parada, o planifique de nuevo.</translation>
    </message>
    <message>
        <source>%1: %2 is in the air, and lands at %3 at %4.</source>
        <translation>%1: %2 está en el aire, y aterriza en %3 a las %4.</translation>
    </message>
    <message>
        <source>%1: %2 brings back the parcels for %3, and lands at %4 at %5.</source>
        <translation>%1: %2 trae de vuelta los paquetes de %3, y aterriza en %4 a las %5.</translation>
    </message>
    <message>
        <source>Times follow the marks up to %1.</source>
        <translation>Las horas siguen las marcas hasta las %1.</translation>
    </message>
    <message>
        <source>This plan is stale: its day or its street map has changed since it was made.</source>
        <translation>Este plan está desactualizado: su jornada o su mapa de calles han cambiado desde que se hizo.</translation>
    </message>
    <message>
        <source>its parcel was brought back to a depot at which no truck that suits it starts</source>
        <translation>su paquete se devolvió a un almacén del que no sale ningún camión adecuado</translation>
    </message>
    <message>
        <source>First unload the parcels for: %1.</source>
        <translation>Descargue primero los paquetes de: %1.</translation>
    </message>
    <message>
        <source>Carry it to the next day with the left-overs.</source>
        <translation>Pásela al día siguiente con las pendientes.</translation>
    </message>
    <message>
        <source>Its parcel is not on this truck.</source>
        <translation>Su paquete no está en este camión.</translation>
    </message>
    <message>
        <source>The route is %1 longer than the truck&apos;s range.</source>
        <translation>La ruta supera en %1 la autonomía del camión.</translation>
    </message>
    <message>
        <source>Add a truck, or one that goes further.</source>
        <translation>Añada un camión, o use uno de mayor autonomía.</translation>
    </message>
</context>
<context>
    <name>Planning</name>
    <message>
        <source>The day has no depot on the map.</source>
        <translation>La jornada no tiene almacén en el mapa.</translation>
    </message>
    <message>
        <source>%L1 stops are more than the %L2 that Tandem plans at once. Split the day.</source>
        <translation>%L1 paradas son más de las %L2 que Tandem planifica a la vez. Divida la jornada.</translation>
    </message>
    <message>
        <source>It is too late to cancel or move %1: by that time its parcel has been delivered. Undo the change, or choose an earlier time.</source>
        <translation>Es tarde para cancelar o mover %1: a esa hora su paquete ya se ha entregado. Deshaga el cambio o elija una hora anterior.</translation>
    </message>
    <message>
        <source>The day under way has another date. Change the date back; a time after midnight is understood as it is.</source>
        <translation>La jornada en curso tiene otra fecha. Restaure la fecha; una hora posterior a medianoche se entiende tal cual.</translation>
    </message>
    <message>
        <source>The day was planned again from %1 already. Choose a later time, or undo that.</source>
        <translation>La jornada ya se replanificó desde las %1. Elija una hora posterior o deshaga aquello.</translation>
    </message>
    <message>
        <source>Planning %L1 places over %2 hours with %3 speeds of drone would need more than 2 GB of memory. Split the day, shorten the shifts, use fewer sizes of truck or types of drone, or compare fewer departures.</source>
        <translation>Planificar %L1 lugares durante %2 horas con %3 velocidades de dron necesitaría más de 2 GB de memoria. Divida la jornada, acorte los turnos, use menos tamaños de camión o tipos de dron, o compare menos salidas.</translation>
    </message>
    <message>
        <source>The depot %1 has no place on the map.</source>
        <translation>El almacén %1 no tiene lugar en el mapa.</translation>
    </message>
    <message>
        <source>The stops ask for more than the %1 skills that Tandem tells apart.</source>
        <translation>Las paradas piden más de los %1 requisitos que Tandem distingue.</translation>
    </message>
    <message>
        <source>%1 is at work already, so it must keep its role, and a station its place.</source>
        <translation>%1 ya está trabajando, así que debe conservar su función y, si es una base, su lugar.</translation>
    </message>
    <message>
        <source>A drone of %1 has flown already, so the truck must keep it.</source>
        <translation>Un dron de %1 ya ha volado, así que el camión debe conservarlo.</translation>
    </message>
</context>
<context>
    <name>ProgressText</name>
    <message>
        <source>%1 should have marked its next stop %2 ago. It is taken to be that far behind.</source>
        <translation>%1 debió marcar su siguiente parada hace %2. Se supone que lleva ese retraso.</translation>
    </message>
    <message>
        <source>Passed with no mark, and so still to be served: %1.</source>
        <translation>Pasadas sin marca, y por tanto aún por servir: %1.</translation>
    </message>
    <message>
        <source>Taken as delivered, though not marked: %1.</source>
        <translation>Se dan por entregadas, aunque no están marcadas: %1.</translation>
    </message>
    <message>
        <source>Changed for %1:</source>
        <translation>Cambios para %1:</translation>
    </message>
    <message>
        <source>No longer: %1.</source>
        <translation>Ya no: %1.</translation>
    </message>
    <message>
        <source>The order is new.</source>
        <translation>El orden ha cambiado.</translation>
    </message>
    <message>
        <source>Delivered: %1. Failed: %2. To come: %3.</source>
        <translation>Entregadas: %1. Fallidas: %2. Por hacer: %3.</translation>
    </message>
    <message>
        <source>Against the plan: %1 on average. After their window: %2.</source>
        <translation>Frente al plan: %1 de media. Después de su franja: %2.</translation>
    </message>
    <message>
        <source>Failed %1</source>
        <translation>Fallida %1</translation>
    </message>
    <message>
        <source>Collected %1</source>
        <translation>Recogida %1</translation>
    </message>
    <message>
        <source>Delivered %1</source>
        <translation>Entregada %1</translation>
    </message>
    <message>
        <source>Marked sooner after the stop before than a truck can drive there. Check the times of: %1.</source>
        <translation>Marcadas antes de lo que un camión tarda desde la parada anterior. Revise las horas de: %1.</translation>
    </message>
    <message>
        <source>Check that the drone is down. It is taken to have landed at %1, but no mark says that the truck was there.</source>
        <translation>Compruebe que el dron está en tierra. Se supone que aterrizó a las %1, pero ninguna marca dice que el camión estuviera allí.</translation>
    </message>
    <message>
        <source>Added: %1.</source>
        <translation>Añadidas: %1.</translation>
    </message>
    <message>
        <source>Now by drone: %1.</source>
        <translation>Ahora en dron: %1.</translation>
    </message>
    <message>
        <source>Now by truck: %1.</source>
        <translation>Ahora en camión: %1.</translation>
    </message>
    <message>
        <source>By the marks, these left the depot before they were ready. Check that they are aboard: %1.</source>
        <translation>Según las marcas, estos paquetes salieron del almacén antes de estar listos. Compruebe que van a bordo: %1.</translation>
    </message>
    <message>
        <source>Taken as supplied with its parcels, though no mark says so: %1.</source>
        <translation>Se da por abastecido con sus paquetes, aunque ninguna marca lo dice: %1.</translation>
    </message>
    <message>
        <source>By the marks, the flight to %1 took %2 of a battery. Check the times, and the drone.</source>
        <translation>Según las marcas, el vuelo a %1 consumió el %2 de una batería. Revise las horas y el dron.</translation>
    </message>
    <message>
        <source>These marks do not fit the others of their truck, so the route shows another time for them. Check the times of: %1.</source>
        <translation>Estas marcas no encajan con las demás de su camión, así que la ruta muestra otra hora para ellas. Revise las horas de: %1.</translation>
    </message>
    <message>
        <source>By the marks, these were flown before they had reached their micro-depot. Check that they were delivered: %1.</source>
        <translation>Según las marcas, estos paquetes volaron antes de llegar a su microalmacén. Compruebe que se entregaron: %1.</translation>
    </message>
</context>
<context>
    <name>RawTable</name>
    <message>
        <source>this is an old or password-protected Excel file. Save it as .xlsx or CSV</source>
        <translation>es un archivo de Excel antiguo o protegido con contraseña. Guárdelo como .xlsx o CSV</translation>
    </message>
    <message>
        <source>The file is not Unicode, and was read as %1. Check names with accents.</source>
        <translation>El archivo no es Unicode y se leyó como %1. Revise los nombres con acentos.</translation>
    </message>
    <message>
        <source>it is empty</source>
        <translation>está vacío</translation>
    </message>
    <message>
        <source>row %1: it has more than %2 columns</source>
        <translation>fila %1: tiene más de %2 columnas</translation>
    </message>
    <message>
        <source>it has more than the %L1 stops that Tandem plans at once. Split the day</source>
        <translation>tiene más de las %L1 paradas que Tandem planifica a la vez. Divida la jornada</translation>
    </message>
    <message>
        <source>it is damaged, or is not an Excel workbook</source>
        <translation>está dañado o no es un libro de Excel</translation>
    </message>
    <message>
        <source>row %1: a quotation mark takes the following rows into one cell</source>
        <translation>fila %1: unas comillas unen las filas siguientes en una sola celda</translation>
    </message>
    <message>
        <source>it has no sheet &quot;%1&quot;, but these: %2</source>
        <translation>no tiene la hoja &quot;%1&quot;, sino estas: %2</translation>
    </message>
    <message>
        <source>Only the sheet &quot;%1&quot; was read, of: %2.</source>
        <translation>Solo se leyó la hoja &quot;%1&quot;, de entre: %2.</translation>
    </message>
    <message>
        <source>it is no workbook, and so has no sheet &quot;%1&quot;</source>
        <translation>no es un libro, así que no tiene la hoja &quot;%1&quot;</translation>
    </message>
    <message>
        <source>row %1: the cells hold far more text than a day needs</source>
        <translation>fila %1: las celdas contienen mucho más texto del que necesita una jornada</translation>
    </message>
    <message>
        <source>the sheet &quot;%1&quot; is too large to be one day. Copy the day&apos;s stops to a new workbook</source>
        <translation>la hoja &quot;%1&quot; es demasiado grande para una jornada. Copie las paradas del día a un libro nuevo</translation>
    </message>
    <message numerus="yes">
        <source>%n hidden row(s) were left out: %1.</source>
        <translation>
            <numerusform>Se dejó fuera %n fila oculta: %1.</numerusform>
            <numerusform>Se dejaron fuera %n filas ocultas: %1.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>Remark</name>
    <message numerus="yes">
        <source>(likewise in %n more row(s): %1)</source>
        <translation>
            <numerusform>(igual en %n fila más: %1)</numerusform>
            <numerusform>(igual en %n filas más: %1)</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>RiskText</name>
    <message>
        <source>On time on only %1 of days.</source>
        <translation>A tiempo solo el %1 de los días.</translation>
    </message>
    <message>
        <source>The sortie outlasts the battery on %1 of days.</source>
        <translation>El vuelo agota la batería el %1 de los días.</translation>
    </message>
    <message>
        <source>Every stop is on time on at least %1 of days</source>
        <translation>Cada parada se atiende a tiempo al menos el %1 de los días</translation>
    </message>
    <message numerus="yes">
        <source>On time on an average day, but %n stop(s) may not hold in traffic</source>
        <translation>
            <numerusform>A tiempo en un día medio, pero %n parada puede fallar con el tráfico</numerusform>
            <numerusform>A tiempo en un día medio, pero %n paradas pueden fallar con el tráfico</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>RoadText</name>
    <message>
        <source>a height limit of %1</source>
        <translation>un límite de altura de %1</translation>
    </message>
    <message>
        <source>a width limit of %1</source>
        <translation>un límite de anchura de %1</translation>
    </message>
    <message>
        <source>a length limit of %1</source>
        <translation>un límite de longitud de %1</translation>
    </message>
    <message>
        <source>a weight limit of %1</source>
        <translation>un límite de peso de %1</translation>
    </message>
    <message>
        <source>an axle load limit of %1</source>
        <translation>un límite de carga por eje de %1</translation>
    </message>
    <message>
        <source>a barrier</source>
        <translation>una barrera</translation>
    </message>
    <message>
        <source>a ban</source>
        <translation>una prohibición</translation>
    </message>
    <message>
        <source>%1 on %2</source>
        <translation>%1 en %2</translation>
    </message>
    <message>
        <source>%1 during the working hours</source>
        <translation>%1 durante el horario de trabajo</translation>
    </message>
    <message>
        <source>The last %1 to %2 are on foot, because of %3. Allow for that in its service time.</source>
        <translation>Los últimos %1 hasta %2 son a pie, por %3. Téngalo en cuenta en su tiempo de servicio.</translation>
    </message>
    <message>
        <source>The depot is far from any street that the trucks may drive, so its legs are straight lines, which heed no limit.</source>
        <translation>El almacén está lejos de toda calle permitida a los camiones, así que sus tramos son líneas rectas, que no respetan ningún límite.</translation>
    </message>
    <message>
        <source>The depot is %1 from the nearest street that the trucks may drive. That stretch is not timed.</source>
        <translation>El almacén está a %1 de la calle más cercana permitida a los camiones. Ese trecho no se cronometra.</translation>
    </message>
    <message>
        <source>The fleet has so many sizes that some keep to the roads of a larger truck: %1.</source>
        <translation>La flota tiene tantos tamaños que algunos se limitan a las vías de un camión mayor: %1.</translation>
    </message>
    <message>
        <source>a height limit with no readable figure</source>
        <translation>un límite de altura sin cifra legible</translation>
    </message>
    <message>
        <source>a size or weight limit with no readable figure</source>
        <translation>un límite de tamaño o peso sin cifra legible</translation>
    </message>
    <message>
        <source>The routes start and end %1 from the depot, because of %2. Check that the trucks can drive that stretch, which is not timed.</source>
        <translation>Las rutas empiezan y terminan a %1 del almacén, por %2. Compruebe que los camiones pueden recorrer ese trecho, que no se cronometra.</translation>
    </message>
    <message>
        <source>That concerns the depot: %1.</source>
        <translation>Esto afecta al almacén: %1.</translation>
    </message>
</context>
<context>
    <name>RowReader</name>
    <message>
        <source>&quot;%1&quot; is not a latitude and a longitude</source>
        <translation>«%1» no es una latitud y una longitud</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a clear length of time. Write it in minutes</source>
        <translation>«%1» no es una duración clara. Escríbala en minutos</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is neither yes nor no</source>
        <translation>«%1» no es ni sí (yes) ni no</translation>
    </message>
    <message>
        <source>it has %1 cells, and the header has %2</source>
        <translation>tiene %1 celdas, y el encabezado tiene %2</translation>
    </message>
    <message>
        <source>it has a latitude or a longitude, but not both</source>
        <translation>tiene latitud o longitud, pero no ambas</translation>
    </message>
    <message>
        <source>its position is 0, 0, which usually means that it is unknown</source>
        <translation>su posición es 0, 0, lo que suele significar que se desconoce</translation>
    </message>
    <message>
        <source>it has neither coordinates nor an address</source>
        <translation>no tiene coordenadas ni dirección</translation>
    </message>
    <message>
        <source>&quot;%1&quot; could mean thousands or a fraction. Write it without a thousands separator</source>
        <translation>«%1» puede indicar miles o decimales. Escríbalo sin separador de miles</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a weight</source>
        <translation>«%1» no es un peso</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is a formula with no value. Open the workbook in a spreadsheet, and save it again</source>
        <translation>&quot;%1&quot; es una fórmula sin valor. Abra el libro en una hoja de cálculo y guárdelo de nuevo</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a coordinate in degrees</source>
        <translation>&quot;%1&quot; no es una coordenada en grados</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a quantity</source>
        <translation>&quot;%1&quot; no es una cantidad</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a unit of weight</source>
        <translation>&quot;%1&quot; no es una unidad de peso</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a volume</source>
        <translation>&quot;%1&quot; no es un volumen</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a depot, a delivery or a pickup. If the column means something else, ignore it</source>
        <translation>&quot;%1&quot; no es un almacén, una entrega ni una recogida. Si la columna significa otra cosa, ignórela</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a priority. Write high or optional, or leave it empty</source>
        <translation>&quot;%1&quot; no es una prioridad. Escriba alta u opcional, o déjelo vacío</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a clear amount of money</source>
        <translation>&quot;%1&quot; no es un importe claro</translation>
    </message>
    <message>
        <source>a depot has one window, and not two</source>
        <translation>un almacén tiene una franja, no dos</translation>
    </message>
</context>
<context>
    <name>SheetPages</name>
    <message>
        <source>Page %1 of %2</source>
        <translation>Página %1 de %2</translation>
    </message>
</context>
<context>
    <name>SheetsPdf</name>
    <message>
        <source>Unserved stops</source>
        <translation>Paradas sin atender</translation>
    </message>
    <message numerus="yes">
        <source>%n more problem(s) below.</source>
        <translation>
            <numerusform>%n problema más abajo.</numerusform>
            <numerusform>%n problemas más abajo.</numerusform>
        </translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Hora</translation>
    </message>
    <message>
        <source>Signature</source>
        <translation>Firma</translation>
    </message>
</context>
<context>
    <name>StopDialog</name>
    <message>
        <source>These are the first one&apos;s values; a change applies to all.</source>
        <translation>Estos son los valores de la primera; un cambio se aplica a todas.</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nombre</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>Abrir</translation>
    </message>
    <message>
        <source>A depot has one window.</source>
        <translation>Un almacén tiene una sola franja.</translation>
    </message>
    <message>
        <source>Loading</source>
        <translation>Carga</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Ninguno</translation>
    </message>
    <message>
        <source>Delivery</source>
        <translation>Entrega</translation>
    </message>
    <message>
        <source>Pickup</source>
        <translation>Recogida</translation>
    </message>
    <message>
        <source>Unknown</source>
        <translation>Desconocido</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a clear time such as 13:30, 1:30 PM or 01:30.</source>
        <translation>&quot;%1&quot; no es una hora clara como 13:30, 1:30 PM o 01:30.</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Valor</translation>
    </message>
    <message>
        <source>Serve it if it fits</source>
        <translation>Atender si cabe</translation>
    </message>
    <message>
        <source>It is served only where that costs less.</source>
        <translation>Solo se atiende si cuesta menos.</translation>
    </message>
</context>
<context>
    <name>StopMenu</name>
    <message>
        <source>&amp;Delete</source>
        <translation>&amp;Eliminar</translation>
    </message>
    <message>
        <source>Serve by &amp;truck</source>
        <translation>Atender con &amp;camión</translation>
    </message>
    <message>
        <source>Serve by d&amp;rone</source>
        <translation>Atender con &amp;dron</translation>
    </message>
    <message>
        <source>Serve &amp;earlier</source>
        <translation>Atender &amp;antes</translation>
    </message>
    <message>
        <source>Serve &amp;later</source>
        <translation>Atender des&amp;pués</translation>
    </message>
    <message>
        <source>&amp;Move to</source>
        <translation>&amp;Mover a</translation>
    </message>
    <message>
        <source>Lock the &amp;whole route</source>
        <translation>Bloquear toda la &amp;ruta</translation>
    </message>
    <message>
        <source>Change a lock</source>
        <translation>Cambiar un bloqueo</translation>
    </message>
    <message>
        <source>Truck &amp;only</source>
        <translation>&amp;Solo camión</translation>
    </message>
    <message>
        <source>Loc&amp;k to</source>
        <translation>&amp;Bloquear en</translation>
    </message>
    <message>
        <source>Serve &amp;with</source>
        <translation>Atender &amp;con</translation>
    </message>
    <message>
        <source>Det&amp;ails…</source>
        <translation>Det&amp;alles…</translation>
    </message>
    <message>
        <source>Leave for a&amp;nother day</source>
        <translation>Dejar para o&amp;tro día</translation>
    </message>
    <message>
        <source>&amp;Fly drones from this depot</source>
        <translation>&amp;Lanzar drones desde este almacén</translation>
    </message>
    <message>
        <source>Serve by drone &amp;%1</source>
        <translation>Servir con el dron &amp;%1</translation>
    </message>
    <message>
        <source>Change its &amp;place on the map</source>
        <translation>Cambiar su &amp;lugar en el mapa</translation>
    </message>
    <message>
        <source>F&amp;it into the plan…</source>
        <translation>Enca&amp;jar en el plan…</translation>
    </message>
    <message>
        <source>Mark &amp;failed…</source>
        <translation>Marcar como &amp;fallida…</translation>
    </message>
    <message>
        <source>Mark deli&amp;vered…</source>
        <translation>Marcar como entre&amp;gada…</translation>
    </message>
    <message>
        <source>Try a&amp;gain today</source>
        <translation>Reintentar &amp;hoy</translation>
    </message>
    <message>
        <source>Remove the mark</source>
        <translation>Quitar la marca</translation>
    </message>
</context>
<context>
    <name>StopText</name>
    <message>
        <source>Normal</source>
        <translation>Normal</translation>
    </message>
    <message>
        <source>High priority</source>
        <translation>Prioridad alta</translation>
    </message>
    <message>
        <source>Optional</source>
        <translation>Opcional</translation>
    </message>
    <message>
        <source>Optional, worth %1</source>
        <translation>Opcional, vale %1</translation>
    </message>
    <message>
        <source>Needs: %1</source>
        <translation>Requiere: %1</translation>
    </message>
    <message>
        <source>Ready at %1</source>
        <translation>Listo a las %1</translation>
    </message>
</context>
<context>
    <name>StopTip</name>
    <message>
        <source>By %1 at %2</source>
        <translation>Con %1 a las %2</translation>
    </message>
    <message>
        <source>Uses %1 of the battery</source>
        <translation>Usa el %1 de la batería</translation>
    </message>
    <message>
        <source>Likely arrival %1, on time %2 of days</source>
        <translation>Llegada probable %1; puntual el %2 de los días</translation>
    </message>
    <message>
        <source>Outlasts the battery on %1 of days</source>
        <translation>Excede la batería el %1 de los días</translation>
    </message>
    <message>
        <source>Not on the map yet. Select it and click its place.</source>
        <translation>Aún no está en el mapa. Selecciónela y haga clic en su lugar.</translation>
    </message>
    <message>
        <source>Outside the model&apos;s area: traffic here is estimated, not predicted.</source>
        <translation>Fuera del área del modelo: aquí el tráfico es estimado, no previsto.</translation>
    </message>
    <message>
        <source>The model has seen few trips near here, so times are less sure.</source>
        <translation>El modelo ha visto pocos viajes cerca de aquí, así que los tiempos son menos seguros.</translation>
    </message>
    <message>
        <source>Placed approximately, by the house numbers nearby. Drag it to the door.</source>
        <translation>Situada de forma aproximada, por los números cercanos. Arrástrela hasta la puerta.</translation>
    </message>
    <message>
        <source>Pickup of %1</source>
        <translation>Recogida de %1</translation>
    </message>
    <message>
        <source>By %1 of %2 at %3</source>
        <translation>Con %1 de %2 a las %3</translation>
    </message>
</context>
<context>
    <name>StopsImport</name>
    <message>
        <source>needs a street map to be found</source>
        <translation>necesita un callejero para localizarse</translation>
    </message>
    <message>
        <source>is not on the street map</source>
        <translation>no está en el callejero</translation>
    </message>
    <message>
        <source>is on a known street, but the map lacks that house number</source>
        <translation>está en una calle conocida, pero el mapa no tiene ese número</translation>
    </message>
    <message numerus="yes">
        <source>matches %n place(s)</source>
        <translation>
            <numerusform>coincide con %n lugar</numerusform>
            <numerusform>coincide con %n lugares</numerusform>
        </translation>
    </message>
    <message>
        <source>the id &quot;%1&quot; is in row %2 already</source>
        <translation>el id «%1» ya está en la fila %2</translation>
    </message>
    <message>
        <source>it has more than the %L1 stops that Tandem plans at once. Split the day</source>
        <translation>tiene más de las %L1 paradas que Tandem planifica a la vez. Divida la jornada</translation>
    </message>
    <message>
        <source>%1, row %2: %3</source>
        <translation>%1, fila %2: %3</translation>
    </message>
    <message>
        <source>The day has stops with these ids already: %1.</source>
        <translation>La jornada ya tiene paradas con estos id: %1.</translation>
    </message>
    <message>
        <source>The day would have more than the %L1 stops that Tandem plans at once.</source>
        <translation>La jornada tendría más de las %L1 paradas que Tandem planifica a la vez.</translation>
    </message>
    <message>
        <source>row %1</source>
        <translation>fila %1</translation>
    </message>
    <message>
        <source>Left out, as cancelled: %1.</source>
        <translation>Se dejaron fuera por estar canceladas: %1.</translation>
    </message>
    <message>
        <source>Left out, as for another day: %1.</source>
        <translation>Se dejaron fuera por ser de otro día: %1.</translation>
    </message>
    <message>
        <source>its stops are for %1, and the day is %2</source>
        <translation>sus paradas son del %1 y la jornada es del %2</translation>
    </message>
    <message>
        <source>has an approximate place, by the house numbers nearby</source>
        <translation>tiene una posición aproximada, por los números cercanos</translation>
    </message>
    <message>
        <source>Most addresses are not on this street map, so those that were found may be namesakes in another town.</source>
        <translation>La mayoría de las direcciones no están en este callejero, así que las encontradas pueden ser homónimas de otra localidad.</translation>
    </message>
    <message>
        <source>is on the map, but not in that town or postcode</source>
        <translation>está en el mapa, pero no en esa localidad o código postal</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a latitude and a longitude</source>
        <translation>&quot;%1&quot; no es una latitud y una longitud</translation>
    </message>
    <message>
        <source>Row %1: %2.</source>
        <translation>Fila %1: %2.</translation>
    </message>
    <message numerus="yes">
        <source>%n bad row(s) were left out.</source>
        <translation>
            <numerusform>Se dejó fuera %n fila errónea.</numerusform>
            <numerusform>Se dejaron fuera %n filas erróneas.</numerusform>
        </translation>
    </message>
    <message>
        <source>These may weigh more than was read, as they have several items or weights, and go by truck: %1.</source>
        <translation>Pueden pesar más de lo leído, pues tienen varios artículos o pesos, y van en camión: %1.</translation>
    </message>
    <message>
        <source>trucks end their day at a depot. Make this row one, and name it as their end in the fleet table</source>
        <translation>los camiones terminan su jornada en un almacén. Convierta esta fila en uno e indíquelo como su destino en la tabla de flota</translation>
    </message>
    <message>
        <source>by its name, it was taken for a depot</source>
        <translation>por su nombre, se tomó por un almacén</translation>
    </message>
    <message>
        <source>a day has at most %1 depots</source>
        <translation>una jornada tiene como máximo %1 almacenes</translation>
    </message>
    <message>
        <source>The trucks start from the depots in turn. The fleet table can say otherwise.</source>
        <translation>Los camiones salen de los almacenes por turno. La tabla de flota puede indicar otra cosa.</translation>
    </message>
</context>
<context>
    <name>StopsModel</name>
    <message>
        <source>&quot;%1&quot; is not a window. Write it like 9:00-11:00 or 1pm-3pm, leave an open end blank, and put a semicolon between two.</source>
        <translation>&quot;%1&quot; no es una franja. Escríbala como 9:00-11:00 o 1pm-3pm, deje en blanco un extremo abierto y separe dos con punto y coma.</translation>
    </message>
</context>
<context>
    <name>TableTimes</name>
    <message>
        <source>it is not clear what times such as %1 mean. Choose the meaning of their columns, or write them like 14:00</source>
        <translation>no está claro qué significan horas como %1. Elija el significado de sus columnas, o escríbalas como 14:00</translation>
    </message>
    <message>
        <source>Bare numbers were read as clock times: %1 is %2.</source>
        <translation>Los números sueltos se leyeron como horas del reloj: %1 son las %2.</translation>
    </message>
    <message>
        <source>Bare numbers were read as seconds after midnight: %1 is %2.</source>
        <translation>Los números sueltos se leyeron como segundos desde medianoche: %1 son las %2.</translation>
    </message>
    <message>
        <source>Bare numbers were read as minutes after midnight: %1 is %2.</source>
        <translation>Los números sueltos se leyeron como minutos desde medianoche: %1 son las %2.</translation>
    </message>
    <message>
        <source>Dates were read with the month first.</source>
        <translation>Las fechas se leyeron con el mes primero.</translation>
    </message>
    <message>
        <source>Dates were read with the day first.</source>
        <translation>Las fechas se leyeron con el día primero.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; was not taken for the date of delivery. If it is, choose that meaning.</source>
        <translation>&quot;%1&quot; no se tomó como la fecha de entrega. Si lo es, elija ese significado.</translation>
    </message>
    <message>
        <source>The date %1 was taken from the table.</source>
        <translation>La fecha %1 se tomó de la tabla.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a date</source>
        <translation>&quot;%1&quot; no es una fecha</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a clear time such as 13:30, 1:30 PM or 01:30</source>
        <translation>&quot;%1&quot; no es una hora clara como 13:30, 1:30 PM o 01:30</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a clear window such as 13:00-15:00 or 1pm-3pm</source>
        <translation>&quot;%1&quot; no es una ventana clara como 13:00-15:00 o 1pm-3pm</translation>
    </message>
    <message>
        <source>the window closes before it opens. Write 5 PM as 17:00, and 1:30 the next morning as 25:30</source>
        <translation>la ventana cierra antes de abrir. Escriba las 5 de la tarde como 17:00, y la 1:30 de la madrugada siguiente como 25:30</translation>
    </message>
    <message>
        <source>its title names a date that may not be the day&apos;s</source>
        <translation>su título indica una fecha que quizá no sea la de la jornada</translation>
    </message>
</context>
<context>
    <name>Timeline</name>
    <message>
        <source>Failed</source>
        <translation>Fallida</translation>
    </message>
</context>
<context>
    <name>Towns</name>
    <message>
        <source>near %1</source>
        <translation>cerca de %1</translation>
    </message>
    <message>
        <source>%L1 km from %2</source>
        <translation>a %L1 km de %2</translation>
    </message>
</context>
<context>
    <name>Tracker</name>
    <message>
        <source>%1 cannot be marked: no truck has it in this plan.</source>
        <translation>No se puede marcar %1: ningún camión la tiene en este plan.</translation>
    </message>
    <message>
        <source>%1 is marked at %2, which is after the time now.</source>
        <translation>%1 está marcada a las %2, después de la hora actual.</translation>
    </message>
</context>
<context>
    <name>ZoneEditor</name>
    <message>
        <source>Delete a no-fly zone</source>
        <translation>Eliminar una zona prohibida</translation>
    </message>
    <message>
        <source>Zone %1</source>
        <translation>Zona %1</translation>
    </message>
    <message>
        <source>Reshape a no-fly zone</source>
        <translation>Modificar una zona prohibida</translation>
    </message>
    <message>
        <source>Add a no-fly zone</source>
        <translation>Añadir una zona prohibida</translation>
    </message>
</context>
<context>
    <name>Zones</name>
    <message>
        <source>a position is not a longitude and a latitude</source>
        <translation>una posición no es una longitud y una latitud</translation>
    </message>
    <message>
        <source>The server that wrote the zones cut them short, so some are missing. Download a smaller area.</source>
        <translation>El servidor que escribió las zonas las truncó, así que faltan algunas. Descargue un área menor.</translation>
    </message>
    <message>
        <source>Zones with no shape were left out: %1.</source>
        <translation>Se dejaron fuera las zonas sin forma: %1.</translation>
    </message>
    <message>
        <source>Ceiling of %1 %2</source>
        <translation>Techo de %1 %2</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is a %2, which encloses nothing. Use polygons, or points with a radius in metres</source>
        <translation>&quot;%1&quot; es un %2, que no encierra nada. Use polígonos, o puntos con un radio en metros</translation>
    </message>
    <message>
        <source>line %1: &quot;%2&quot; is not a longitude and a latitude</source>
        <translation>línea %1: &quot;%2&quot; no es una longitud y una latitud</translation>
    </message>
    <message>
        <source>The file links to other files, which were not fetched.</source>
        <translation>El archivo enlaza a otros archivos, que no se descargaron.</translation>
    </message>
    <message>
        <source>line %1: it is not KML (%2)</source>
        <translation>línea %1: no es KML (%2)</translation>
    </message>
    <message numerus="yes">
        <source>%n point(s) or line(s) enclose nothing, and were left out: %1.</source>
        <translation>
            <numerusform>%n punto o línea no encierra nada y se dejó fuera: %1.</numerusform>
            <numerusform>%n puntos o líneas no encierran nada y se dejaron fuera: %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>it is not GeoJSON, ED-269, ED-318, KML or KMZ</source>
        <translation>no es GeoJSON, ED-269, ED-318, KML ni KMZ</translation>
    </message>
    <message>
        <source>the latitude and longitude of &quot;%1&quot; look swapped. The longitude must come first</source>
        <translation>la latitud y la longitud de &quot;%1&quot; parecen intercambiadas. La longitud debe ir primero</translation>
    </message>
    <message>
        <source>the positions of &quot;%1&quot; are not degrees. Export the zones in WGS 84 (EPSG:4326)</source>
        <translation>las posiciones de &quot;%1&quot; no son grados. Exporte las zonas en WGS 84 (EPSG:4326)</translation>
    </message>
    <message>
        <source>Zones with a faulty outline are closed as rectangles: %1.</source>
        <translation>Las zonas con un contorno defectuoso se cierran como rectángulos: %1.</translation>
    </message>
    <message>
        <source>Zones that need permission count as closed: %1.</source>
        <translation>Las zonas que requieren permiso cuentan como cerradas: %1.</translation>
    </message>
    <message>
        <source>Zones that apply at certain hours count as closed all day: %1.</source>
        <translation>Las zonas que rigen a ciertas horas cuentan como cerradas todo el día: %1.</translation>
    </message>
    <message>
        <source>Zones that begin at a height above the sea count as closed from the ground: %1.</source>
        <translation>Las zonas que empiezan a una altura sobre el mar cuentan como cerradas desde el suelo: %1.</translation>
    </message>
    <message>
        <source>The holes in zones count as closed: %1.</source>
        <translation>Los huecos de las zonas cuentan como cerrados: %1.</translation>
    </message>
    <message>
        <source>Zone %1</source>
        <translation>Zona %1</translation>
    </message>
    <message>
        <source>it holds no polygons, and no points with a radius</source>
        <translation>no contiene polígonos ni puntos con radio</translation>
    </message>
    <message>
        <source>it holds %L1 zones. Put the day&apos;s stops on the map first, so that those near them can be kept</source>
        <translation>contiene %L1 zonas. Ponga primero las paradas en el mapa, para conservar las cercanas</translation>
    </message>
    <message>
        <source>None of the zones is near the day. The first lies %1.</source>
        <translation>Ninguna zona está cerca de la jornada. La primera está %1.</translation>
    </message>
    <message>
        <source>Of %L1 zones, the %L2 near the day were kept.</source>
        <translation>De %L1 zonas, se conservaron las %L2 cercanas a la jornada.</translation>
    </message>
    <message numerus="yes">
        <source>%n area(s) allow flights up to 400 ft, and were left out.</source>
        <translation>
            <numerusform>%n área permite volar hasta 400 pies y se dejó fuera.</numerusform>
            <numerusform>%n áreas permiten volar hasta 400 pies y se dejaron fuera.</numerusform>
        </translation>
    </message>
    <message>
        <source>the day would have more than %L1 zones. Split the day, or the file</source>
        <translation>la jornada tendría más de %L1 zonas. Divida la jornada o el archivo</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a unit of length</source>
        <translation>&quot;%1&quot; no es una unidad de longitud</translation>
    </message>
    <message>
        <source>the radius of &quot;%1&quot; is under 10 m, and so may be in another unit. Give it in metres</source>
        <translation>el radio de &quot;%1&quot; es menor de 10 m, así que puede estar en otra unidad. Indíquelo en metros</translation>
    </message>
    <message>
        <source>The zones&apos; names are not Unicode, and were read as %1.</source>
        <translation>Los nombres de las zonas no son Unicode y se leyeron como %1.</translation>
    </message>
</context>
<context>
    <name>tandem::Banner</name>
    <message>
        <source>Dismiss</source>
        <translation>Cerrar</translation>
    </message>
    <message>
        <source>More…</source>
        <translation>Más…</translation>
    </message>
</context>
<context>
    <name>tandem::CityKeeper</name>
    <message>
        <source>This day was planned with %1, which is no longer there.</source>
        <translation>Esta jornada se planificó con %1, que ya no está allí.</translation>
    </message>
    <message>
        <source>%1 does not cover this day. Start a new day to plan there.</source>
        <translation>%1 no cubre esta jornada. Empiece una nueva para planificar allí.</translation>
    </message>
    <message>
        <source>%1 is large. Search for your town or place the depot, and the streets around it are read.</source>
        <translation>%1 es grande. Busque su ciudad o coloque el almacén, y se leerán las calles de alrededor.</translation>
    </message>
</context>
<context>
    <name>tandem::Commands</name>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Archivo</translation>
    </message>
    <message>
        <source>&amp;New day</source>
        <translation>&amp;Nueva jornada</translation>
    </message>
    <message>
        <source>New day &amp;from this one</source>
        <translation>Nueva jornada a &amp;partir de esta</translation>
    </message>
    <message>
        <source>With its &amp;stops</source>
        <translation>Con sus &amp;paradas</translation>
    </message>
    <message>
        <source>With only its &amp;depot and fleet</source>
        <translation>Solo con su &amp;almacén y flota</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>&amp;Abrir…</translation>
    </message>
    <message>
        <source>Open &amp;recent</source>
        <translation>Abrir &amp;reciente</translation>
    </message>
    <message>
        <source>Open a &amp;demo</source>
        <translation>Abrir una &amp;demostración</translation>
    </message>
    <message>
        <source>&amp;Manhattan</source>
        <translation>&amp;Manhattan</translation>
    </message>
    <message>
        <source>&amp;Rush hour</source>
        <translation>&amp;Hora punta</translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation>&amp;Guardar</translation>
    </message>
    <message>
        <source>Save &amp;as…</source>
        <translation>Guardar &amp;como…</translation>
    </message>
    <message>
        <source>&amp;Import stops…</source>
        <translation>&amp;Importar paradas…</translation>
    </message>
    <message>
        <source>Se&amp;ttings…</source>
        <translation>A&amp;justes…</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>&amp;Salir</translation>
    </message>
    <message>
        <source>&amp;Export</source>
        <translation>&amp;Exportar</translation>
    </message>
    <message>
        <source>Route sheets to &amp;print (PDF)…</source>
        <translation>Hojas de ruta para &amp;imprimir (PDF)…</translation>
    </message>
    <message>
        <source>Document (*.pdf)</source>
        <translation>Documento (*.pdf)</translation>
    </message>
    <message>
        <source>Route sheets in &amp;one CSV…</source>
        <translation>Hojas de ruta en &amp;un CSV…</translation>
    </message>
    <message>
        <source>Spreadsheet (*.csv)</source>
        <translation>Hoja de cálculo (*.csv)</translation>
    </message>
    <message>
        <source>A CSV for &amp;each truck…</source>
        <translation>Un CSV por &amp;camión…</translation>
    </message>
    <message>
        <source>&amp;GeoJSON…</source>
        <translation>&amp;GeoJSON…</translation>
    </message>
    <message>
        <source>GP&amp;X…</source>
        <translation>GP&amp;X…</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>&amp;Edición</translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation>&amp;Deshacer</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation>&amp;Rehacer</translation>
    </message>
    <message>
        <source>&amp;Paste stops…</source>
        <translation>&amp;Pegar paradas…</translation>
    </message>
    <message>
        <source>&amp;Delete</source>
        <translation>&amp;Eliminar</translation>
    </message>
    <message>
        <source>Go to the &amp;next panel</source>
        <translation>Ir al &amp;siguiente panel</translation>
    </message>
    <message>
        <source>&amp;Stop</source>
        <translation>Pa&amp;rada</translation>
    </message>
    <message>
        <source>&amp;Map</source>
        <translation>&amp;Mapa</translation>
    </message>
    <message>
        <source>&amp;Select and move</source>
        <translation>&amp;Seleccionar y mover</translation>
    </message>
    <message>
        <source>&amp;Add stops</source>
        <translation>&amp;Añadir paradas</translation>
    </message>
    <message>
        <source>Place the &amp;depot</source>
        <translation>Colocar el a&amp;lmacén</translation>
    </message>
    <message>
        <source>Draw a no-fly &amp;polygon</source>
        <translation>Dibujar un &amp;polígono prohibido</translation>
    </message>
    <message>
        <source>Draw a no-fly &amp;circle</source>
        <translation>Dibujar un &amp;círculo prohibido</translation>
    </message>
    <message>
        <source>&amp;Import no-fly zones…</source>
        <translation>&amp;Importar zonas prohibidas…</translation>
    </message>
    <message>
        <source>Zoom in</source>
        <translation>Acercar</translation>
    </message>
    <message>
        <source>Zoom out</source>
        <translation>Alejar</translation>
    </message>
    <message>
        <source>&amp;Fit the day</source>
        <translation>&amp;Encuadrar la jornada</translation>
    </message>
    <message>
        <source>Colour legs by sp&amp;eed</source>
        <translation>Colorear tramos por &amp;velocidad</translation>
    </message>
    <message>
        <source>Show where the model has seen &amp;trips</source>
        <translation>&amp;Mostrar dónde vio viajes el modelo</translation>
    </message>
    <message>
        <source>Show &amp;residential areas</source>
        <translation>Mostrar zonas &amp;residenciales</translation>
    </message>
    <message>
        <source>&amp;Open a street map…</source>
        <translation>A&amp;brir un callejero…</translation>
    </message>
    <message>
        <source>Do&amp;wnload streets for this area</source>
        <translation>&amp;Descargar las calles de esta zona</translation>
    </message>
    <message>
        <source>C&amp;lose the street map</source>
        <translation>Cerrar el calle&amp;jero</translation>
    </message>
    <message>
        <source>&amp;Plan</source>
        <translation>&amp;Plan</translation>
    </message>
    <message>
        <source>Plan again from a &amp;time of day…</source>
        <translation>&amp;Replanificar desde una hora…</translation>
    </message>
    <message>
        <source>P&amp;lay or pause</source>
        <translation>Reproducir o pa&amp;usar</translation>
    </message>
    <message>
        <source>&amp;Compare</source>
        <translation>&amp;Comparar</translation>
    </message>
    <message>
        <source>Traffic &amp;model…</source>
        <translation>&amp;Modelo de tráfico…</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>A&amp;yuda</translation>
    </message>
    <message>
        <source>&amp;About Tandem</source>
        <translation>&amp;Acerca de Tandem</translation>
    </message>
    <message>
        <source>About Tandem</source>
        <translation>Acerca de Tandem</translation>
    </message>
    <message>
        <source>Tools</source>
        <translation>Herramientas</translation>
    </message>
    <message>
        <source>&amp;Stop, and keep the best plan</source>
        <translation>&amp;Detener y conservar el mejor plan</translation>
    </message>
    <message>
        <source>&amp;Plan the day</source>
        <translation>&amp;Planificar la jornada</translation>
    </message>
    <message>
        <source>Stop</source>
        <comment>verb</comment>
        <translation>Detener</translation>
    </message>
    <message>
        <source>Plan</source>
        <comment>verb</comment>
        <translation>Planificar</translation>
    </message>
    <message>
        <source>Plan again</source>
        <translation>Replanificar</translation>
    </message>
    <message>
        <source>This day is under way. Planning it from the morning forgets what is delivered.</source>
        <translation>Esta jornada ya está en marcha. Si se planifica desde la mañana, se olvida lo ya entregado.</translation>
    </message>
    <message>
        <source>From a time of day…</source>
        <translation>Desde una hora del día…</translation>
    </message>
    <message>
        <source>From the morning</source>
        <translation>Desde la mañana</translation>
    </message>
    <message>
        <source>&amp;Quick (%1 s)</source>
        <translation>&amp;Rápida (%1 s)</translation>
    </message>
    <message>
        <source>&amp;Normal (%1 s)</source>
        <translation>&amp;Normal (%1 s)</translation>
    </message>
    <message>
        <source>&amp;Thorough (%1 s)</source>
        <translation>A &amp;fondo (%1 s)</translation>
    </message>
    <message>
        <source>&amp;Keep improving this plan</source>
        <translation>Seguir me&amp;jorando este plan</translation>
    </message>
    <message>
        <source>S&amp;earch</source>
        <translation>&amp;Búsqueda</translation>
    </message>
    <message>
        <source>&amp;Remove all no-fly zones</source>
        <translation>&amp;Quitar todas las zonas de exclusión</translation>
    </message>
    <message>
        <source>Remove all no-fly zones</source>
        <translation>Quitar todas las zonas de exclusión</translation>
    </message>
    <message>
        <source>&amp;My cities</source>
        <translation>&amp;Mis ciudades</translation>
    </message>
    <message>
        <source>Learn from past &amp;days…</source>
        <translation>Aprender de &amp;días pasados…</translation>
    </message>
    <message>
        <source>&amp;Use learned service times</source>
        <translation>&amp;Usar los tiempos de servicio aprendidos</translation>
    </message>
    <message>
        <source>With its &amp;left-overs</source>
        <translation>Con lo &amp;pendiente</translation>
    </message>
    <message>
        <source>Fleet &amp;table…</source>
        <translation>&amp;Tabla de flota…</translation>
    </message>
    <message>
        <source>One truck, &amp;three drones</source>
        <translation>Un camión, &amp;tres drones</translation>
    </message>
    <message>
        <source>Tandem %1 plans routes for trucks that carry drones.

The shipped traffic model learned from New York taxis of 2009 to 2016, mostly in Manhattan (NYC Taxi and Limousine Commission; weather from NOAA). Streets © OpenStreetMap contributors. Shores from GSHHG and NYC Planning. Towns from GeoNames.

Free software under the GNU General Public License, version 3 or later.</source>
        <translation>Tandem %1 planifica rutas para camiones que llevan drones.

El modelo de tráfico incluido aprendió de los taxis de Nueva York de 2009 a 2016, sobre todo en Manhattan (NYC Taxi and Limousine Commission; tiempo de la NOAA). Calles © colaboradores de OpenStreetMap. Costas de GSHHG y NYC Planning. Ciudades de GeoNames.

Software libre bajo la Licencia Pública General de GNU, versión 3 o posterior.</translation>
    </message>
    <message>
        <source>A p&amp;hone page for each truck…</source>
        <translation>Una página de &amp;móvil por camión…</translation>
    </message>
    <message>
        <source>One phone page for &amp;all…</source>
        <translation>Una página de móvil para &amp;todos…</translation>
    </message>
    <message>
        <source>Web page (*.html)</source>
        <translation>Página web (*.html)</translation>
    </message>
    <message>
        <source>&amp;Find</source>
        <translation>&amp;Buscar</translation>
    </message>
    <message>
        <source>Select with a lass&amp;o</source>
        <translation>Seleccionar con la&amp;zo</translation>
    </message>
    <message>
        <source>F&amp;ollow</source>
        <translation>Se&amp;guimiento</translation>
    </message>
    <message>
        <source>Mark &amp;failed…</source>
        <translation>Marcar como &amp;fallida…</translation>
    </message>
    <message>
        <source>Mark &amp;delivered…</source>
        <translation>Marcar como &amp;entregada…</translation>
    </message>
    <message>
        <source>&amp;Import actuals…</source>
        <translation>&amp;Importar resultados…</translation>
    </message>
    <message>
        <source>&amp;Planned against actual…</source>
        <translation>Pre&amp;visto y real…</translation>
    </message>
    <message>
        <source>Select the stops to mark first.</source>
        <translation>Seleccione antes las paradas que quiere marcar.</translation>
    </message>
    <message>
        <source>No route is open to that stop. Plan again to see why.</source>
        <translation>Ninguna ruta admite esa parada. Planifique de nuevo para ver por qué.</translation>
    </message>
    <message>
        <source>&amp;Guide</source>
        <translation>&amp;Guía (en inglés)</translation>
    </message>
</context>
<context>
    <name>tandem::CompareView</name>
    <message>
        <source>Export…</source>
        <translation>Exportar…</translation>
    </message>
    <message>
        <source>When should the trucks leave?
Choose what to compare, and press Compare.</source>
        <translation>¿Cuándo deben salir los camiones?
Elija qué comparar y pulse Comparar.</translation>
    </message>
    <message>
        <source>Figures of each plan</source>
        <translation>Cifras de cada plan</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Cancelar</translation>
    </message>
    <message>
        <source>Compare</source>
        <translation>Comparar</translation>
    </message>
    <message>
        <source>The day has changed since this comparison.</source>
        <translation>La jornada ha cambiado desde esta comparación.</translation>
    </message>
    <message>
        <source>Comparing…</source>
        <translation>Comparando…</translation>
    </message>
    <message>
        <source>There are no stops to compare plans for.</source>
        <translation>No hay paradas para las que comparar planes.</translation>
    </message>
    <message>
        <source>Compare plans</source>
        <translation>Comparar planes</translation>
    </message>
    <message>
        <source>Use a compared plan</source>
        <translation>Usar un plan comparado</translation>
    </message>
    <message>
        <source>Export the comparison</source>
        <translation>Exportar la comparación</translation>
    </message>
    <message>
        <source>comparison</source>
        <translation>comparación</translation>
    </message>
    <message>
        <source>Picture (*.png)</source>
        <translation>Imagen (*.png)</translation>
    </message>
    <message>
        <source>Document (*.pdf)</source>
        <translation>Documento (*.pdf)</translation>
    </message>
    <message>
        <source>Spreadsheet (*.csv)</source>
        <translation>Hoja de cálculo (*.csv)</translation>
    </message>
    <message>
        <source>Exported %1.</source>
        <translation>Se exportó %1.</translation>
    </message>
    <message>
        <source>The comparison was cancelled: memory does not hold so large a day twice.</source>
        <translation>Se canceló la comparación: una jornada tan grande no cabe dos veces en la memoria.</translation>
    </message>
    <message>
        <source>Wait for the plan first: memory does not hold so large a day twice.</source>
        <translation>Espere primero al plan: una jornada tan grande no cabe dos veces en la memoria.</translation>
    </message>
    <message>
        <source>This day is under way. A compared plan starts from the morning, and forgets what is delivered. Use it anyway?</source>
        <translation>Esta jornada está en curso. Un plan comparado empieza por la mañana y olvida lo entregado. ¿Usarlo de todos modos?</translation>
    </message>
</context>
<context>
    <name>tandem::ComparisonChart</name>
    <message>
        <source>Cost of each plan</source>
        <translation>Coste de cada plan</translation>
    </message>
    <message>
        <source>Cost (%1)</source>
        <translation>Coste (%1)</translation>
    </message>
    <message>
        <source>Driving time</source>
        <translation>Conducción</translation>
    </message>
    <message>
        <source>Promised</source>
        <translation>Prometido</translation>
    </message>
    <message>
        <source>★ Best</source>
        <translation>★ Mejor</translation>
    </message>
</context>
<context>
    <name>tandem::ComparisonSetup</name>
    <message>
        <source>A range of departures</source>
        <translation>Un intervalo de salidas</translation>
    </message>
    <message>
        <source>from</source>
        <translation>de</translation>
    </message>
    <message>
        <source>to</source>
        <translation>a</translation>
    </message>
    <message>
        <source>every</source>
        <translation>cada</translation>
    </message>
    <message>
        <source>A list of departures</source>
        <translation>Una lista de salidas</translation>
    </message>
    <message>
        <source>at</source>
        <translation>a las</translation>
    </message>
    <message>
        <source>With and without drones</source>
        <translation>Con y sin drones</translation>
    </message>
    <message>
        <source>Two kinds of weather</source>
        <translation>Dos tipos de tiempo</translation>
    </message>
    <message>
        <source>first</source>
        <translation>primero</translation>
    </message>
    <message>
        <source>second</source>
        <translation>segundo</translation>
    </message>
    <message>
        <source>A plan blind to traffic</source>
        <translation>Un plan ciego al tráfico</translation>
    </message>
    <message>
        <source>straight lines at</source>
        <translation>líneas rectas a</translation>
    </message>
    <message>
        <source>A safety margin</source>
        <translation>Un margen de seguridad</translation>
    </message>
    <message>
        <source>of</source>
        <translation>del</translation>
    </message>
    <message>
        <source>What to compare</source>
        <translation>Qué comparar</translation>
    </message>
    <message>
        <source>min</source>
        <translation>min</translation>
    </message>
    <message>
        <source>With and without even hours</source>
        <translation>Con y sin horas repartidas</translation>
    </message>
    <message>
        <source>What would another drone save?</source>
        <translation>¿Cuánto ahorraría otro dron?</translation>
    </message>
    <message>
        <source>Numbers of trucks</source>
        <translation>Cantidades de camiones</translation>
    </message>
</context>
<context>
    <name>tandem::DayDocument</name>
    <message>
        <source>it has changed on disk since it was opened</source>
        <translation>ha cambiado en el disco desde que se abrió</translation>
    </message>
</context>
<context>
    <name>tandem::DayForm</name>
    <message>
        <source>Change &quot;%1&quot;</source>
        <translation>Cambiar «%1»</translation>
    </message>
    <message>
        <source>min</source>
        <translation>min</translation>
    </message>
</context>
<context>
    <name>tandem::DayMap</name>
    <message>
        <source>Click to add stops. Press Esc when you are done.</source>
        <translation>Haga clic para añadir paradas. Pulse Esc al terminar.</translation>
    </message>
    <message>
        <source>Click where the trucks start and end.</source>
        <translation>Haga clic donde empiezan y terminan los camiones.</translation>
    </message>
    <message>
        <source>Click each corner of the no-fly zone, then the first one again.</source>
        <translation>Haga clic en cada vértice de la zona prohibida y otra vez en el primero.</translation>
    </message>
    <message>
        <source>Click the centre of the no-fly zone, then its edge.</source>
        <translation>Haga clic en el centro de la zona prohibida y luego en su borde.</translation>
    </message>
    <message>
        <source>Click where %1 is, or search for it.</source>
        <translation>Haga clic donde está %1, o búsquelo.</translation>
    </message>
    <message>
        <source>Drag the zone or its handles. Delete removes it.</source>
        <translation>Arrastre la zona o sus tiradores. Supr la elimina.</translation>
    </message>
    <message>
        <source>Add stops with the pin tool, or drop a spreadsheet here.</source>
        <translation>Añada paradas con la chincheta o suelte aquí una hoja de cálculo.</translation>
    </message>
    <message>
        <source>Place %1</source>
        <translation>Colocar %1</translation>
    </message>
    <message>
        <source>Add a stop here</source>
        <translation>Añadir una parada aquí</translation>
    </message>
    <message>
        <source>Put the depot here</source>
        <translation>Poner el almacén aquí</translation>
    </message>
    <message>
        <source>Delete this no-fly zone</source>
        <translation>Eliminar esta zona prohibida</translation>
    </message>
    <message>
        <source>Add another depot here</source>
        <translation>Añadir otro almacén aquí</translation>
    </message>
    <message>
        <source>Add a micro-depot for drones here</source>
        <translation>Añadir aquí un microalmacén para drones</translation>
    </message>
    <message>
        <source>Draw around the stops to select. Then right-click one to move them all.</source>
        <translation>Rodee las paradas que quiere seleccionar. Luego haga clic derecho en una para moverlas todas.</translation>
    </message>
    <message>
        <source>Click the new place of %1.</source>
        <translation>Haga clic en el nuevo lugar de %1.</translation>
    </message>
    <message>
        <source>A planned stop does not follow a drag, which would change its address.</source>
        <translation>Una parada planificada no se arrastra, porque cambiaría su dirección.</translation>
    </message>
    <message>
        <source>Change its place</source>
        <translation>Cambiar su lugar</translation>
    </message>
</context>
<context>
    <name>tandem::DayPanel</name>
    <message>
        <source>Date</source>
        <translation>Fecha</translation>
    </message>
    <message>
        <source>Departure</source>
        <translation>Salida</translation>
    </message>
    <message>
        <source>Trucks may leave later</source>
        <translation>Pueden salir más tarde</translation>
    </message>
    <message>
        <source>Each truck leaves at its cheapest time, at or after the departure.</source>
        <translation>Cada camión sale a su hora más barata, a partir de la de salida.</translation>
    </message>
    <message>
        <source>Weather</source>
        <translation>Tiempo</translation>
    </message>
    <message>
        <source>Conditions</source>
        <translation>Estado</translation>
    </message>
    <message>
        <source>Custom</source>
        <translation>Personalizado</translation>
    </message>
    <message>
        <source>Temperature</source>
        <translation>Temperatura</translation>
    </message>
    <message>
        <source>Humidity</source>
        <translation>Humedad</translation>
    </message>
    <message>
        <source>Rain</source>
        <translation>Lluvia</translation>
    </message>
    <message>
        <source>Snow</source>
        <translation>Nieve</translation>
    </message>
    <message>
        <source>As melted water.</source>
        <translation>Como agua fundida.</translation>
    </message>
    <message>
        <source>Visibility</source>
        <translation>Visibilidad</translation>
    </message>
    <message>
        <source>Wind</source>
        <translation>Viento</translation>
    </message>
    <message>
        <source>Calm</source>
        <translation>Calma</translation>
    </message>
    <message>
        <source>Wind from</source>
        <translation>Viento desde</translation>
    </message>
    <message>
        <source>Traffic</source>
        <translation>Tráfico</translation>
    </message>
    <message>
        <source>Truck pace</source>
        <translation>Ritmo</translation>
    </message>
    <message>
        <source>How long your trucks take, as a multiple of a taxi&apos;s time.</source>
        <translation>Lo que tardan sus camiones, como múltiplo del tiempo de un taxi.</translation>
    </message>
    <message>
        <source>Safety margin</source>
        <translation>Margen</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Ninguno</translation>
    </message>
    <message>
        <source>Plans on driving times that are this much longer. Compare shows what that costs.</source>
        <translation>Planifica con tiempos de conducción así de más largos. Comparar muestra lo que cuesta.</translation>
    </message>
    <message>
        <source>Residential shortcut</source>
        <translation>Atajo residencial</translation>
    </message>
    <message>
        <source>Times legs between residential streets by average speed. A little faster, and less accurate.</source>
        <translation>Calcula los tramos entre calles residenciales por velocidad media. Algo más rápido y menos preciso.</translation>
    </message>
    <message>
        <source>Hourly weather</source>
        <translation>Tiempo por horas</translation>
    </message>
    <message>
        <source>Depot</source>
        <translation>Almacén</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nombre</translation>
    </message>
    <message>
        <source>It closes</source>
        <translation>Cierra</translation>
    </message>
    <message>
        <source>Back by</source>
        <translation>Regreso</translation>
    </message>
    <message>
        <source>Fog</source>
        <translation>Niebla</translation>
    </message>
    <message>
        <source>Thunder</source>
        <translation>Tormenta</translation>
    </message>
    <message>
        <source>Plan to be</source>
        <translation>Plan</translation>
    </message>
    <message>
        <source>Dependable</source>
        <translation>Fiable</translation>
    </message>
    <message>
        <source>Cheapest</source>
        <translation>El más barato</translation>
    </message>
    <message>
        <source>A dependable plan leaves room for slow traffic. The cheapest is on time only on an average day.</source>
        <translation>Un plan fiable deja margen para el tráfico lento. El más barato solo llega a tiempo en un día medio.</translation>
    </message>
    <message>
        <source>On time</source>
        <translation>A tiempo</translation>
    </message>
    <message>
        <source>The least chance of being on time, at each stop.</source>
        <translation>La probabilidad mínima de llegar a tiempo a cada parada.</translation>
    </message>
    <message>
        <source>Get the forecast</source>
        <translation>Obtener el pronóstico</translation>
    </message>
    <message>
        <source>Sends the depot&apos;s position, rounded to about 10 km, to the server in the settings.</source>
        <translation>Envía la posición del almacén, redondeada a unos 10 km, al servidor de los ajustes.</translation>
    </message>
    <message>
        <source>Getting the forecast…</source>
        <translation>Obteniendo el pronóstico…</translation>
    </message>
    <message>
        <source>Use a weather file…</source>
        <translation>Usar un archivo del tiempo…</translation>
    </message>
    <message>
        <source>NOAA, Open-Meteo or National Weather Service (*.csv *.gz *.json *.geojson)</source>
        <translation>NOAA, Open-Meteo o National Weather Service (*.csv *.gz *.json *.geojson)</translation>
    </message>
    <message>
        <source>Hour by hour</source>
        <translation>Hora a hora</translation>
    </message>
    <message>
        <source>Gusts</source>
        <translation>Rachas</translation>
    </message>
    <message>
        <source>Loading</source>
        <translation>Carga</translation>
    </message>
    <message>
        <source>How long before the departure loading must begin.</source>
        <translation>Cuánto antes de la salida debe empezar la carga.</translation>
    </message>
    <message>
        <source>Clear the notes on imports</source>
        <translation>Borrar las notas de importación</translation>
    </message>
    <message>
        <source>Takes what was assumed in reading files off the summary and the sheets.</source>
        <translation>Quita del resumen y de las hojas lo que se supuso al leer los archivos.</translation>
    </message>
    <message>
        <source>Serve from the stop&apos;s own kerb</source>
        <translation>Parar en la acera de la parada</translation>
    </message>
    <message>
        <source>On a two-way street, the truck halts on the side of the stop, so that the driver need not cross.</source>
        <translation>En una calle de doble sentido, el camión para en el lado de la parada, para que el conductor no tenga que cruzar.</translation>
    </message>
</context>
<context>
    <name>tandem::DronePanel</name>
    <message>
        <source>Fly drones today</source>
        <translation>Volar drones hoy</translation>
    </message>
    <message>
        <source>Tandem plans flights. It does not certify that they comply with aviation rules.</source>
        <translation>Tandem planifica vuelos. No certifica que cumplan la normativa aérea.</translation>
    </message>
    <message>
        <source>Type</source>
        <translation>Tipo</translation>
    </message>
    <message>
        <source>Add a type</source>
        <translation>Añadir tipo</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Quitar</translation>
    </message>
    <message>
        <source>Add a type of drone</source>
        <translation>Añadir un tipo de dron</translation>
    </message>
    <message>
        <source>Drone %1</source>
        <translation>Dron %1</translation>
    </message>
    <message>
        <source>Remove a type of drone</source>
        <translation>Quitar un tipo de dron</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nombre</translation>
    </message>
    <message>
        <source>Payload</source>
        <translation>Carga útil</translation>
    </message>
    <message>
        <source>Airspeed</source>
        <translation>Velocidad</translation>
    </message>
    <message>
        <source>Launch</source>
        <translation>Despegue</translation>
    </message>
    <message>
        <source>Drop</source>
        <translation>Entrega</translation>
    </message>
    <message>
        <source>Recovery</source>
        <translation>Recogida</translation>
    </message>
    <message>
        <source>Cost factor</source>
        <translation>Factor de coste</translation>
    </message>
    <message>
        <source>A flight costs this share of what a truck would for the same time and distance.</source>
        <translation>Un vuelo cuesta esta fracción de lo que costaría un camión con igual tiempo y distancia.</translation>
    </message>
    <message>
        <source>Battery</source>
        <translation>Batería</translation>
    </message>
    <message>
        <source>Endurance</source>
        <translation>Autonomía</translation>
    </message>
    <message>
        <source>With no parcel, from the start of launch to the end of recovery.</source>
        <translation>Sin paquete, desde el inicio del despegue hasta el fin de la recogida.</translation>
    </message>
    <message>
        <source>Fully loaded</source>
        <translation>A plena carga</translation>
    </message>
    <message>
        <source>The same</source>
        <translation>La misma</translation>
    </message>
    <message>
        <source>The endurance with a full payload, from the data sheet.</source>
        <translation>La autonomía a plena carga, según la ficha técnica.</translation>
    </message>
    <message>
        <source>Reserve</source>
        <translation>Reserva</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Ninguno</translation>
    </message>
    <message>
        <source>Limits</source>
        <translation>Límites</translation>
    </message>
    <message>
        <source>Wind limit</source>
        <translation>Viento máximo</translation>
    </message>
    <message>
        <source>Line of sight</source>
        <translation>Alcance visual</translation>
    </message>
    <message>
        <source>Any distance</source>
        <translation>Sin límite</translation>
    </message>
    <message>
        <source>The truck stays parked</source>
        <translation>El camión espera aparcado</translation>
    </message>
    <message>
        <source>The drone returns to the stop that it left.</source>
        <translation>El dron vuelve a la parada de la que salió.</translation>
    </message>
    <message>
        <source>No flying in rain</source>
        <translation>No volar con lluvia</translation>
    </message>
    <message>
        <source>No flying in snow</source>
        <translation>No volar con nieve</translation>
    </message>
    <message>
        <source>No flying in fog</source>
        <translation>No volar con niebla</translation>
    </message>
    <message>
        <source>No flying in thunderstorms</source>
        <translation>No volar con tormenta</translation>
    </message>
    <message>
        <source>Flying height</source>
        <translation>Altura de vuelo</translation>
    </message>
    <message>
        <source>Above the ground, for all drones. A zone with a ceiling is closed only to those that fly higher.</source>
        <translation>Sobre el suelo, para todos los drones. Una zona con techo solo se cierra a los que vuelan más alto.</translation>
    </message>
    <message>
        <source>Volume</source>
        <translation>Volumen</translation>
    </message>
    <message>
        <source>Parcels</source>
        <translation>Paquetes</translation>
    </message>
    <message>
        <source>The most in one sortie, within the payload, the volume and the battery.</source>
        <translation>El máximo por vuelo, dentro de la carga, el volumen y la batería.</translation>
    </message>
    <message>
        <source>Swap</source>
        <translation>Cambio</translation>
    </message>
    <message>
        <source>The driver&apos;s time for a fresh battery between two sorties, on top of the launch.</source>
        <translation>Lo que tarda el conductor en cambiar la batería entre dos vuelos, además del lanzamiento.</translation>
    </message>
    <message>
        <source>Energy by phase</source>
        <translation>Energía por fases</translation>
    </message>
    <message>
        <source>Climbing, flying, hovering and descending each draw their own power, for the load of the moment. Otherwise a whole sortie is charged at its load at take-off.</source>
        <translation>El ascenso, el vuelo, la espera en el aire y el descenso consumen cada uno lo suyo, según la carga del momento. Si no, todo el vuelo se calcula con la carga del despegue.</translation>
    </message>
    <message>
        <source>Hovering</source>
        <translation>En espera</translation>
    </message>
    <message>
        <source>How long it can hover with no parcel, from the data sheet.</source>
        <translation>Cuánto aguanta en vuelo estacionario sin paquete, según la ficha técnica.</translation>
    </message>
    <message>
        <source>Climb</source>
        <translation>Ascenso</translation>
    </message>
    <message>
        <source>No time</source>
        <translation>Sin tiempo</translation>
    </message>
    <message>
        <source>Descent</source>
        <translation>Descenso</translation>
    </message>
    <message>
        <source>Climbing power</source>
        <translation>Potencia al subir</translation>
    </message>
    <message>
        <source>× hovering</source>
        <translation>× espera</translation>
    </message>
    <message>
        <source>Charge</source>
        <translation>Carga</translation>
    </message>
    <message>
        <source>What a full battery holds. It counts only for the CO₂.</source>
        <translation>Lo que almacena una batería llena. Solo cuenta para el CO₂.</translation>
    </message>
    <message>
        <source>CO₂</source>
        <translation>CO₂</translation>
    </message>
    <message>
        <source>Of your electricity. At first the US mean of 2022.</source>
        <translation>De su electricidad. Al principio, la media de EE. UU. de 2022.</translation>
    </message>
</context>
<context>
    <name>tandem::FileCommands</name>
    <message>
        <source>Autosave failed. %1</source>
        <translation>Falló el guardado automático. %1</translation>
    </message>
    <message>
        <source>Import no-fly zones</source>
        <translation>Importar zonas prohibidas</translation>
    </message>
    <message numerus="yes">
        <source>Added %n no-fly zone(s).</source>
        <translation>
            <numerusform>Se añadió %n zona prohibida.</numerusform>
            <numerusform>Se añadieron %n zonas prohibidas.</numerusform>
        </translation>
    </message>
    <message>
        <source>Open</source>
        <translation>Abrir</translation>
    </message>
    <message>
        <source>Days and stops tables (*.tandem *.csv *.tsv *.txt *.xlsx)</source>
        <translation>Jornadas y tablas de paradas (*.tandem *.csv *.tsv *.txt *.xlsx)</translation>
    </message>
    <message>
        <source>Import stops</source>
        <translation>Importar paradas</translation>
    </message>
    <message>
        <source>Stops tables (*.csv *.tsv *.txt *.xlsx)</source>
        <translation>Tablas de paradas (*.csv *.tsv *.txt *.xlsx)</translation>
    </message>
    <message>
        <source>All files (*)</source>
        <translation>Todos los archivos (*)</translation>
    </message>
    <message>
        <source>the clipboard</source>
        <translation>el portapapeles</translation>
    </message>
    <message>
        <source>Saved %1.</source>
        <translation>Se guardó %1.</translation>
    </message>
    <message>
        <source>Save the day</source>
        <translation>Guardar la jornada</translation>
    </message>
    <message>
        <source>Tandem day (*.tandem)</source>
        <translation>Jornada de Tandem (*.tandem)</translation>
    </message>
    <message>
        <source>Unsaved changes</source>
        <translation>Cambios sin guardar</translation>
    </message>
    <message>
        <source>Save the changes to this day?</source>
        <translation>¿Guardar los cambios de esta jornada?</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>Exportar</translation>
    </message>
    <message>
        <source>%1 routes</source>
        <translation>%1 rutas</translation>
    </message>
    <message>
        <source>Exported %1.</source>
        <translation>Se exportó %1.</translation>
    </message>
    <message>
        <source>Folder for the route sheets</source>
        <translation>Carpeta para las hojas de ruta</translation>
    </message>
    <message numerus="yes">
        <source>Exported %n route sheet(s).</source>
        <translation>
            <numerusform>Se exportó %n hoja de ruta.</numerusform>
            <numerusform>Se exportaron %n hojas de ruta.</numerusform>
        </translation>
    </message>
    <message>
        <source>The stops and settings are whole.</source>
        <translation>Las paradas y los ajustes están completos.</translation>
    </message>
    <message>
        <source>It is open in another window too. Neither will see the other&apos;s changes.</source>
        <translation>También está abierto en otra ventana. Ninguna verá los cambios de la otra.</translation>
    </message>
    <message>
        <source>Changed on disk</source>
        <translation>Cambiado en el disco</translation>
    </message>
    <message>
        <source>%1 has been changed by another window or program since this day was read from it.</source>
        <translation>Otra ventana u otro programa ha cambiado %1 desde que se leyó esta jornada.</translation>
    </message>
    <message>
        <source>Save under another name…</source>
        <translation>Guardar con otro nombre…</translation>
    </message>
    <message>
        <source>Replace those changes</source>
        <translation>Reemplazar esos cambios</translation>
    </message>
    <message numerus="yes">
        <source>The plan has %n problem(s), which the route sheets will show.</source>
        <translation>
            <numerusform>El plan tiene %n problema, que aparecerá en las hojas de ruta.</numerusform>
            <numerusform>El plan tiene %n problemas, que aparecerán en las hojas de ruta.</numerusform>
        </translation>
    </message>
    <message>
        <source>Export anyway</source>
        <translation>Exportar de todos modos</translation>
    </message>
    <message>
        <source>GeoJSON, KML, ED-269 or ED-318 (*.geojson *.json *.kml *.kmz)</source>
        <translation>GeoJSON, KML, ED-269 o ED-318 (*.geojson *.json *.kml *.kmz)</translation>
    </message>
    <message>
        <source>This plan is stale: %1.</source>
        <translation>Este plan está desactualizado: %1.</translation>
    </message>
    <message>
        <source>actuals need the day&apos;s plan. Open that first</source>
        <translation>los resultados necesitan el plan de la jornada. Ábralo antes</translation>
    </message>
    <message numerus="yes">
        <source>Read %n mark(s).</source>
        <translation>
            <numerusform>Se leyó %n marca.</numerusform>
            <numerusform>Se leyeron %n marcas.</numerusform>
        </translation>
    </message>
    <message>
        <source>Import actuals</source>
        <translation>Importar resultados</translation>
    </message>
    <message>
        <source>Actuals (*.csv *.tsv *.txt *.xlsx)</source>
        <translation>Resultados (*.csv *.tsv *.txt *.xlsx)</translation>
    </message>
    <message numerus="yes">
        <source>%n stop(s) came along that had no mark, and may yet be delivered on the day before.</source>
        <translation>
            <numerusform>Se trasladó %n parada sin marca, que aún podría entregarse el día anterior.</numerusform>
            <numerusform>Se trasladaron %n paradas sin marca, que aún podrían entregarse el día anterior.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>tandem::FitDialog</name>
    <message>
        <source>Fit %1 into the plan</source>
        <translation>Encajar %1 en el plan</translation>
    </message>
    <message>
        <source>Places for the stop</source>
        <translation>Lugares para la parada</translation>
    </message>
    <message>
        <source>By</source>
        <translation>Con</translation>
    </message>
    <message>
        <source>After</source>
        <translation>Después de</translation>
    </message>
    <message>
        <source>At</source>
        <translation>A las</translation>
    </message>
    <message>
        <source>Adds</source>
        <translation>Añade</translation>
    </message>
    <message>
        <source>Leads to</source>
        <translation>Resultado</translation>
    </message>
    <message>
        <source>Fit it in</source>
        <translation>Encajarla</translation>
    </message>
    <message>
        <source>Every other stop keeps its truck and its order.</source>
        <translation>Las demás paradas conservan su camión y su orden.</translation>
    </message>
    <message numerus="yes">
        <source>%n more problem(s)</source>
        <translation>
            <numerusform>%n problema más</numerusform>
            <numerusform>%n problemas más</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n more fragile stop(s)</source>
        <translation>
            <numerusform>%n parada frágil más</numerusform>
            <numerusform>%n paradas frágiles más</numerusform>
        </translation>
    </message>
    <message>
        <source>back at %1</source>
        <translation>vuelve a las %1</translation>
    </message>
</context>
<context>
    <name>tandem::FleetDialog</name>
    <message>
        <source>Fleet table</source>
        <translation>Tabla de flota</translation>
    </message>
    <message>
        <source>Type in a cell to change it, or select several in a column to change them all. Grey values hold where a truck has none of its own.</source>
        <translation>Escriba en una celda para cambiarla, o seleccione varias de una columna para cambiarlas todas. Los valores en gris rigen cuando un camión no tiene uno propio.</translation>
    </message>
    <message>
        <source>Trucks</source>
        <translation>Camiones</translation>
    </message>
    <message>
        <source>Add a truck</source>
        <translation>Añadir un camión</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Quitar</translation>
    </message>
    <message>
        <source>Import…</source>
        <translation>Importar…</translation>
    </message>
    <message>
        <source>Import a fleet</source>
        <translation>Importar una flota</translation>
    </message>
    <message>
        <source>Fleet tables (*.csv *.tsv *.txt *.xlsx)</source>
        <translation>Tablas de flota (*.csv *.tsv *.txt *.xlsx)</translation>
    </message>
    <message>
        <source>Export…</source>
        <translation>Exportar…</translation>
    </message>
    <message>
        <source>Export the fleet</source>
        <translation>Exportar la flota</translation>
    </message>
    <message>
        <source>fleet</source>
        <translation>flota</translation>
    </message>
    <message>
        <source>Spreadsheet (*.csv)</source>
        <translation>Hoja de cálculo (*.csv)</translation>
    </message>
    <message>
        <source>Use this fleet for new days</source>
        <translation>Usar en jornadas nuevas</translation>
    </message>
    <message>
        <source>New days will start with these trucks and drones.</source>
        <translation>Las jornadas nuevas empezarán con estos camiones y drones.</translation>
    </message>
    <message>
        <source>Done</source>
        <translation>Hecho</translation>
    </message>
    <message>
        <source>Select the trucks to remove. At least one must stay.</source>
        <translation>Seleccione los camiones que quitar. Debe quedar al menos uno.</translation>
    </message>
    <message>
        <source>Remove trucks</source>
        <translation>Quitar camiones</translation>
    </message>
    <message numerus="yes">
        <source>Imported %n truck(s).</source>
        <translation>
            <numerusform>Se importó %n camión.</numerusform>
            <numerusform>Se importaron %n camiones.</numerusform>
        </translation>
    </message>
    <message>
        <source>Exported %1.</source>
        <translation>Se exportó %1.</translation>
    </message>
</context>
<context>
    <name>tandem::FleetModel</name>
    <message>
        <source>Change &quot;%1&quot;</source>
        <translation>Cambiar «%1»</translation>
    </message>
</context>
<context>
    <name>tandem::FleetPanel</name>
    <message>
        <source>Trucks</source>
        <translation>Camiones</translation>
    </message>
    <message>
        <source>Edit</source>
        <translation>Editar</translation>
    </message>
    <message>
        <source>All trucks</source>
        <translation>Todos</translation>
    </message>
    <message>
        <source>The trucks differ. These are the first one&apos;s values; a change applies to all.</source>
        <translation>Los camiones difieren. Estos son los valores del primero; un cambio se aplica a todos.</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nombre</translation>
    </message>
    <message>
        <source>Capacity</source>
        <translation>Capacidad</translation>
    </message>
    <message>
        <source>Shift</source>
        <translation>Turno</translation>
    </message>
    <message>
        <source>h</source>
        <translation>h</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Ninguno</translation>
    </message>
    <message>
        <source>Keep its route as it is</source>
        <translation>Mantener su ruta</translation>
    </message>
    <message>
        <source>Costs</source>
        <translation>Costes</translation>
    </message>
    <message>
        <source>Wage</source>
        <translation>Salario</translation>
    </message>
    <message>
        <source>Vehicle</source>
        <translation>Vehículo</translation>
    </message>
    <message>
        <source>Fixed per truck</source>
        <translation>Fijo por camión</translation>
    </message>
    <message>
        <source>Pay for standing time too</source>
        <translation>Pagar el tiempo parado</translation>
    </message>
    <message>
        <source>Drivers are paid from departure to return. Otherwise they are paid only while they drive.</source>
        <translation>Los conductores cobran desde la salida hasta el regreso. Si no, solo cobran mientras conducen.</translation>
    </message>
    <message>
        <source>Starts from</source>
        <translation>Empieza desde</translation>
    </message>
    <message>
        <source>Starts by</source>
        <translation>Empieza hasta</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>Duración</translation>
    </message>
    <message>
        <source>Out of service</source>
        <translation>Fuera de servicio</translation>
    </message>
    <message>
        <source>Breaks</source>
        <translation>Descansos</translation>
    </message>
    <message>
        <source>At a set time</source>
        <translation>A una hora fija</translation>
    </message>
    <message>
        <source>After working</source>
        <translation>Tras trabajar</translation>
    </message>
    <message>
        <source>No limit</source>
        <translation>Sin límite</translation>
    </message>
    <message>
        <source>The most work before a break, and between two. Waiting for a window does not count.</source>
        <translation>El máximo de trabajo antes de un descanso y entre dos. Esperar a una franja no cuenta.</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>Tamaño</translation>
    </message>
    <message>
        <source>Vans</source>
        <translation>Furgonetas</translation>
    </message>
    <message>
        <source>Gives the size of a van to every truck that has none of its own. Up to 3.5 t, bans on heavy goods vehicles do not apply.</source>
        <translation>Da el tamaño de una furgoneta a todo camión que no tenga uno propio. Hasta 3,5 t no rigen las prohibiciones a vehículos pesados.</translation>
    </message>
    <message>
        <source>Height</source>
        <translation>Altura</translation>
    </message>
    <message>
        <source>Width</source>
        <translation>Anchura</translation>
    </message>
    <message>
        <source>Length</source>
        <comment>of a truck</comment>
        <translation>Longitud</translation>
    </message>
    <message>
        <source>Gross weight</source>
        <translation>Masa máxima</translation>
    </message>
    <message>
        <source>Use every driver</source>
        <translation>Usar todos los conductores</translation>
    </message>
    <message>
        <source>Gives every truck about the same working hours, and says what that costs.</source>
        <translation>Da a cada camión casi las mismas horas de trabajo, e indica lo que cuesta.</translation>
    </message>
    <message>
        <source>Fleet table…</source>
        <translation>Tabla de flota…</translation>
    </message>
    <message>
        <source>Each truck&apos;s depots, hours, volume, skills and overtime; import and export.</source>
        <translation>Almacenes, horario, volumen, requisitos y horas extra de cada camión; importar y exportar.</translation>
    </message>
    <message>
        <source>Drones</source>
        <translation>Drones</translation>
    </message>
    <message>
        <source>Drone %1</source>
        <translation>Dron %1</translation>
    </message>
    <message>
        <source>CO₂</source>
        <translation>CO₂</translation>
    </message>
    <message>
        <source>At first a round estimate for a diesel truck or van. It does not change the plan.</source>
        <translation>Al principio, una estimación redondeada para un camión o una furgoneta diésel. No cambia el plan.</translation>
    </message>
</context>
<context>
    <name>tandem::ForecastDownload</name>
    <message>
        <source>&quot;%1&quot; is not the address of a forecast server.</source>
        <translation>&quot;%1&quot; no es la dirección de un servidor de pronósticos.</translation>
    </message>
    <message>
        <source>%1 has no forecast for this place. The National Weather Service covers the United States; elsewhere, name an Open-Meteo server in the settings.</source>
        <translation>%1 no tiene pronóstico para este lugar. El National Weather Service cubre Estados Unidos; en otros lugares, indique un servidor de Open-Meteo en los ajustes.</translation>
    </message>
    <message>
        <source>%1 refused the request (HTTP %2). Try again in a few minutes.</source>
        <translation>%1 rechazó la petición (HTTP %2). Inténtelo de nuevo en unos minutos.</translation>
    </message>
    <message>
        <source>No forecast came from %1: %2</source>
        <translation>No llegó ningún pronóstico de %1: %2</translation>
    </message>
</context>
<context>
    <name>tandem::ImportDialog</name>
    <message>
        <source>Replace the stops</source>
        <translation>Reemplazar las paradas</translation>
    </message>
    <message>
        <source>Add to the day</source>
        <translation>Añadir a la jornada</translation>
    </message>
    <message>
        <source>Import %1</source>
        <translation>Importar %1</translation>
    </message>
    <message>
        <source>The table as it was read</source>
        <translation>La tabla tal como se leyó</translation>
    </message>
    <message>
        <source>Problems and notes</source>
        <translation>Problemas y notas</translation>
    </message>
    <message>
        <source>Check what each column means. Double-click a cell to correct it; the file is not changed.</source>
        <translation>Revise qué significa cada columna. Haga doble clic en una celda para corregirla; el archivo no se modifica.</translation>
    </message>
    <message>
        <source>Meaning of the column %1</source>
        <translation>Significado de la columna %1</translation>
    </message>
    <message numerus="yes">
        <source>%n stop(s)</source>
        <translation>
            <numerusform>%n parada</numerusform>
            <numerusform>%n paradas</numerusform>
        </translation>
    </message>
    <message>
        <source>no depot</source>
        <translation>sin almacén</translation>
    </message>
    <message numerus="yes">
        <source>%n to place by hand</source>
        <translation>
            <numerusform>%n por colocar a mano</numerusform>
            <numerusform>%n por colocar a mano</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n bad row(s) will be left out</source>
        <translation>
            <numerusform>%n fila errónea se omitirá</numerusform>
            <numerusform>%n filas erróneas se omitirán</numerusform>
        </translation>
    </message>
    <message>
        <source>Import stops</source>
        <translation>Importar paradas</translation>
    </message>
    <message numerus="yes">
        <source>%n row(s) were left out.</source>
        <translation>
            <numerusform>Se omitió %n fila.</numerusform>
            <numerusform>Se omitieron %n filas.</numerusform>
        </translation>
    </message>
    <message>
        <source>Depot</source>
        <translation>Almacén</translation>
    </message>
    <message>
        <source>Sheet</source>
        <translation>Hoja</translation>
    </message>
    <message>
        <source>Encoding</source>
        <translation>Codificación</translation>
    </message>
    <message>
        <source>Columns have the meanings that you chose for these headers before.</source>
        <translation>Las columnas tienen los significados que eligió antes para estos encabezados.</translation>
    </message>
    <message>
        <source>These stops are for %1.</source>
        <translation>Estas paradas son del %1.</translation>
    </message>
    <message>
        <source>Plan that day</source>
        <translation>Planificar ese día</translation>
    </message>
    <message>
        <source>The stops would make more sense with %1.</source>
        <translation>Las paradas tendrían más sentido con %1.</translation>
    </message>
    <message>
        <source>Mend them</source>
        <translation>Corregirlas</translation>
    </message>
    <message>
        <source>the day&apos;s depot stays</source>
        <translation>se mantiene el almacén de la jornada</translation>
    </message>
    <message>
        <source>Another address, or latitude, longitude</source>
        <translation>Otra dirección, o latitud, longitud</translation>
    </message>
    <message>
        <source>An address, or latitude, longitude; or click the map later</source>
        <translation>Una dirección, o latitud, longitud; o haga clic después en el mapa</translation>
    </message>
    <message numerus="yes">
        <source>%n of unknown weight, which will not fly</source>
        <translation>
            <numerusform>%n de peso desconocido, que no volará</numerusform>
            <numerusform>%n de peso desconocido, que no volarán</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n depot(s)</source>
        <translation>
            <numerusform>%n almacén</numerusform>
            <numerusform>%n almacenes</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n pickup(s) among them</source>
        <translation>
            <numerusform>%n recogida entre ellas</numerusform>
            <numerusform>%n recogidas entre ellas</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>tandem::LearnDialog</name>
    <message>
        <source>Save and use…</source>
        <translation>Guardar y usar…</translation>
    </message>
    <message>
        <source>Learn from past days</source>
        <translation>Aprender de días pasados</translation>
    </message>
    <message>
        <source>Save the new model</source>
        <translation>Guardar el modelo nuevo</translation>
    </message>
    <message>
        <source>my-fleet</source>
        <translation>mi-flota</translation>
    </message>
    <message>
        <source>Traffic model (*.pt)</source>
        <translation>Modelo de tráfico (*.pt)</translation>
    </message>
    <message>
        <source>GPS traces or trip logs</source>
        <translation>Trazas GPS o registros de viajes</translation>
    </message>
    <message>
        <source>Hourly weather</source>
        <translation>Tiempo por horas</translation>
    </message>
    <message>
        <source> s</source>
        <translation> s</translation>
    </message>
    <message>
        <source>The nearest town</source>
        <translation>La ciudad más cercana</translation>
    </message>
    <message>
        <source>That of the nearest town</source>
        <translation>La de la ciudad más cercana</translation>
    </message>
    <message>
        <source>Shortest halt</source>
        <translation>Detención más breve</translation>
    </message>
    <message>
        <source>Standing for less counts as traffic, unless the engine is off.</source>
        <translation>Parar menos tiempo cuenta como tráfico, salvo con el motor apagado.</translation>
    </message>
    <message>
        <source>Name of the region</source>
        <translation>Nombre de la región</translation>
    </message>
    <message>
        <source>Time zone</source>
        <translation>Zona horaria</translation>
    </message>
    <message>
        <source>Training report</source>
        <translation>Informe del entrenamiento</translation>
    </message>
    <message>
        <source>Each day is predicted by a model that has not seen it. The nearer the dots lie to the line, the better. Nothing changes until you choose to use the new model.</source>
        <translation>Cada día lo predice un modelo que no lo ha visto. Cuanto más cerca de la línea estén los puntos, mejor. Nada cambia hasta que decida usar el modelo nuevo.</translation>
    </message>
    <message>
        <source>Choose…</source>
        <translation>Elegir…</translation>
    </message>
    <message numerus="yes">
        <source>%n file(s)</source>
        <translation>
            <numerusform>%n archivo</numerusform>
            <numerusform>%n archivos</numerusform>
        </translation>
    </message>
    <message>
        <source>Choose a NOAA file, or do without…</source>
        <translation>Archivo de la NOAA, opcional…</translation>
    </message>
    <message>
        <source>Stop learning</source>
        <translation>Dejar de aprender</translation>
    </message>
    <message>
        <source>Learn</source>
        <translation>Aprender</translation>
    </message>
    <message>
        <source>Set truck pace back to 1</source>
        <translation>Devolver a 1 el ritmo del camión</translation>
    </message>
    <message>
        <source>Build on the model in use</source>
        <translation>Partir del modelo en uso</translation>
    </message>
    <message>
        <source>Also set this day&apos;s service times from the halts</source>
        <translation>Fijar también los tiempos de servicio de esta jornada según las detenciones</translation>
    </message>
    <message>
        <source>Set truck pace back to 1, since the new model knows your trucks</source>
        <translation>Devolver a 1 el ritmo del camión, pues el modelo nuevo conoce sus camiones</translation>
    </message>
    <message>
        <source>GPX, a telematics export, saved days with marked stops, or any table with two times and two places. A week is enough.</source>
        <translation>GPX, una exportación telemática, jornadas guardadas con paradas marcadas o cualquier tabla con dos horas y dos lugares. Basta una semana.</translation>
    </message>
</context>
<context>
    <name>tandem::MainWindow</name>
    <message>
        <source>Progress of the search</source>
        <translation>Progreso de la búsqueda</translation>
    </message>
    <message>
        <source>%1 does not cover this day. Start a new day to plan there.</source>
        <translation>%1 no cubre esta jornada. Empiece una nueva para planificar allí.</translation>
    </message>
    <message>
        <source>Untitled day</source>
        <translation>Jornada sin título</translation>
    </message>
    <message>
        <source>Tandem did not close properly. Unsaved work on %1 was kept at %2.</source>
        <translation>Tandem no se cerró correctamente. El trabajo sin guardar en %1 se conservó el %2.</translation>
    </message>
    <message>
        <source>an untitled day</source>
        <translation>una jornada sin título</translation>
    </message>
    <message>
        <source>Recover it</source>
        <translation>Recuperarlo</translation>
    </message>
    <message>
        <source>Discard it</source>
        <translation>Descartarlo</translation>
    </message>
</context>
<context>
    <name>tandem::Manual</name>
    <message>
        <source>Guide (Alt+Left goes back)</source>
        <translation>Guía (Alt+Izquierda vuelve atrás)</translation>
    </message>
</context>
<context>
    <name>tandem::MapView</name>
    <message>
        <source>Map</source>
        <translation>Mapa</translation>
    </message>
    <message>
        <source>The arrow keys pan, and plus and minus zoom.</source>
        <translation>Las flechas desplazan; más y menos acercan y alejan.</translation>
    </message>
    <message>
        <source>© OpenStreetMap contributors</source>
        <translation>© colaboradores de OpenStreetMap</translation>
    </message>
</context>
<context>
    <name>tandem::MarkDialog</name>
    <message>
        <source>Mark as failed</source>
        <translation>Marcar como fallida</translation>
    </message>
    <message>
        <source>Mark as delivered</source>
        <translation>Marcar como entregada</translation>
    </message>
    <message>
        <source>At the &amp;last door at</source>
        <translation>En la úl&amp;tima puerta a las</translation>
    </message>
    <message>
        <source>At the &amp;door at</source>
        <translation>En la &amp;puerta a las</translation>
    </message>
    <message>
        <source>The others come as long before that as the plan has them.</source>
        <translation>Las demás van tanto antes como en el plan.</translation>
    </message>
</context>
<context>
    <name>tandem::ModelDialog</name>
    <message>
        <source>Traffic model</source>
        <translation>Modelo de tráfico</translation>
    </message>
    <message>
        <source>In use</source>
        <translation>En uso</translation>
    </message>
    <message>
        <source>Traffic model (*.pt)</source>
        <translation>Modelo de tráfico (*.pt)</translation>
    </message>
    <message>
        <source>Open a model…</source>
        <translation>Abrir un modelo…</translation>
    </message>
    <message>
        <source>Use the New York model</source>
        <translation>Usar el modelo de Nueva York</translation>
    </message>
    <message>
        <source>Open a model</source>
        <translation>Abrir un modelo</translation>
    </message>
    <message>
        <source>Loading…</source>
        <translation>Cargando…</translation>
    </message>
    <message>
        <source>Learn from past days…</source>
        <translation>Aprender de días pasados…</translation>
    </message>
</context>
<context>
    <name>tandem::NoticeBar</name>
    <message numerus="yes">
        <source>%n stop(s)</source>
        <translation>
            <numerusform>%n parada</numerusform>
            <numerusform>%n paradas</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>tandem::PlanPage</name>
    <message>
        <source>Settings of the day</source>
        <translation>Ajustes de la jornada</translation>
    </message>
    <message>
        <source>Day</source>
        <translation>Jornada</translation>
    </message>
    <message>
        <source>Fleet</source>
        <translation>Flota</translation>
    </message>
    <message>
        <source>Drones</source>
        <translation>Drones</translation>
    </message>
    <message>
        <source>Stops or timeline</source>
        <translation>Paradas o cronograma</translation>
    </message>
    <message>
        <source>Stops</source>
        <translation>Paradas</translation>
    </message>
    <message>
        <source>Timeline</source>
        <translation>Cronograma</translation>
    </message>
    <message numerus="yes">
        <source>%n stop(s) still need a place on the map.</source>
        <translation>
            <numerusform>%n parada aún necesita lugar en el mapa.</numerusform>
            <numerusform>%n paradas aún necesitan lugar en el mapa.</numerusform>
        </translation>
    </message>
    <message>
        <source>Place the next</source>
        <translation>Colocar la siguiente</translation>
    </message>
    <message>
        <source>Plan again</source>
        <translation>Replanificar</translation>
    </message>
    <message>
        <source>From a time of day…</source>
        <translation>Desde una hora del día…</translation>
    </message>
    <message>
        <source>The depot needs a place on the map.</source>
        <translation>Falta situar el almacén en el mapa.</translation>
    </message>
    <message>
        <source>Place it</source>
        <translation>Situarlo</translation>
    </message>
    <message>
        <source>This plan is stale: %1.</source>
        <translation>Este plan está desactualizado: %1.</translation>
    </message>
    <message>
        <source>Filter the stops</source>
        <translation>Filtrar las paradas</translation>
    </message>
    <message>
        <source>Filter</source>
        <translation>Filtrar</translation>
    </message>
    <message>
        <source>Routes or search</source>
        <translation>Rutas o búsqueda</translation>
    </message>
    <message>
        <source>Routes</source>
        <translation>Rutas</translation>
    </message>
    <message>
        <source>Search</source>
        <comment>noun</comment>
        <translation>Búsqueda</translation>
    </message>
    <message>
        <source>Fit the new stop in…</source>
        <translation>Encajar la nueva parada…</translation>
    </message>
</context>
<context>
    <name>tandem::Planner</name>
    <message>
        <source>There is no traffic model to plan with.</source>
        <translation>No hay modelo de tráfico con el que planificar.</translation>
    </message>
    <message>
        <source>Plan the day</source>
        <translation>Planificar la jornada</translation>
    </message>
    <message>
        <source>Stops can be moved only in a finished plan that is up to date.</source>
        <translation>Solo se pueden mover paradas en un plan terminado y al día.</translation>
    </message>
    <message>
        <source>Move %1</source>
        <translation>Mover %1</translation>
    </message>
    <message>
        <source>the day has changed</source>
        <translation>la jornada ha cambiado</translation>
    </message>
    <message>
        <source>it was made without a street map</source>
        <translation>se hizo sin mapa de calles</translation>
    </message>
    <message>
        <source>its street map is not open</source>
        <translation>su mapa de calles no está abierto</translation>
    </message>
    <message>
        <source>it was made on another street map</source>
        <translation>se hizo con otro mapa de calles</translation>
    </message>
    <message>
        <source>it was made with another traffic model</source>
        <translation>se hizo con otro modelo de tráfico</translation>
    </message>
    <message>
        <source>That needs a finished plan.</source>
        <translation>Eso necesita un plan terminado.</translation>
    </message>
    <message numerus="yes">
        <source>Move %n stop(s)</source>
        <translation>
            <numerusform>Mover %n parada</numerusform>
            <numerusform>Mover %n paradas</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>tandem::PlaybackBar</name>
    <message>
        <source>Time of day</source>
        <translation>Hora del día</translation>
    </message>
    <message>
        <source>Playback speed</source>
        <translation>Velocidad de reproducción</translation>
    </message>
    <message>
        <source>Pause</source>
        <translation>Pausa</translation>
    </message>
    <message>
        <source>Play</source>
        <translation>Reproducir</translation>
    </message>
</context>
<context>
    <name>tandem::ReplanDialog</name>
    <message>
        <source>Plan again from a time of day</source>
        <translation>Replanificar desde una hora</translation>
    </message>
    <message>
        <source>min</source>
        <translation>min</translation>
    </message>
    <message>
        <source>On time</source>
        <translation>Puntual</translation>
    </message>
    <message>
        <source>All trucks</source>
        <translation>Todos</translation>
    </message>
    <message>
        <source>Plan again</source>
        <translation>Replanificar</translation>
    </message>
    <message>
        <source>The time &amp;now</source>
        <translation>&amp;Hora actual</translation>
    </message>
    <message>
        <source>&amp;Delay</source>
        <translation>&amp;Retraso</translation>
    </message>
    <message>
        <source>&amp;Of</source>
        <translation>&amp;Camión</translation>
    </message>
    <message>
        <source>No truck</source>
        <translation>Ningún camión</translation>
    </message>
    <message>
        <source>Its &amp;parcels are back at the depot</source>
        <translation>Sus &amp;paquetes han vuelto al almacén</translation>
    </message>
    <message>
        <source>What is done stays, and loaded parcels stay on their trucks. Delete cancelled stops and change the weather first.</source>
        <translation>Lo hecho se mantiene y los paquetes cargados siguen en sus camiones. Borre antes las paradas canceladas y cambie el tiempo.</translation>
    </message>
    <message>
        <source>&amp;Broken down</source>
        <translation>A&amp;veriado</translation>
    </message>
    <message>
        <source>After midnight, on %1.</source>
        <translation>Después de medianoche, el %1.</translation>
    </message>
    <message>
        <source>Take a truck out of service</source>
        <translation>Retirar un camión del servicio</translation>
    </message>
    <message>
        <source>No stop is marked, so the plan&apos;s own times count as what has happened.</source>
        <translation>No hay paradas marcadas, así que las horas del plan cuentan como lo ocurrido.</translation>
    </message>
    <message>
        <source>The marks say what has happened. A truck&apos;s stop with no mark is not delivered.</source>
        <translation>Las marcas dicen lo ocurrido. Una parada de camión sin marca no está entregada.</translation>
    </message>
</context>
<context>
    <name>tandem::ReviewDialog</name>
    <message>
        <source>Planned against actual</source>
        <translation>Previsto y real</translation>
    </message>
    <message>
        <source>Stop</source>
        <comment>noun</comment>
        <translation>Parada</translation>
    </message>
    <message>
        <source>Planned</source>
        <translation>Previsto</translation>
    </message>
    <message>
        <source>Actual</source>
        <translation>Real</translation>
    </message>
    <message>
        <source>Difference</source>
        <translation>Diferencia</translation>
    </message>
    <message>
        <source>after its window</source>
        <translation>después de su franja</translation>
    </message>
    <message>
        <source>%1 on average</source>
        <translation>%1 de media</translation>
    </message>
    <message>
        <source>Nothing is marked</source>
        <translation>No hay marcas</translation>
    </message>
    <message>
        <source>Mark stops from the Stop menu, or import the drivers&apos; actuals.</source>
        <translation>Marque paradas desde el menú Parada, o importe los resultados de los conductores.</translation>
    </message>
    <message>
        <source>Save the day, and &quot;Learn from past days&quot; can use its times.</source>
        <translation>Guarde la jornada, y «Aprender de días pasados» podrá usar sus horas.</translation>
    </message>
</context>
<context>
    <name>tandem::RouteList</name>
    <message>
        <source>Routes</source>
        <translation>Rutas</translation>
    </message>
    <message numerus="yes">
        <source>%1 of %n stop(s) done</source>
        <translation>
            <numerusform>%1 de %n parada hecha</numerusform>
            <numerusform>%1 de %n paradas hechas</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n stop(s)</source>
        <translation>
            <numerusform>%n parada</numerusform>
            <numerusform>%n paradas</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n problem(s)</source>
        <translation>
            <numerusform>%n problema</numerusform>
            <numerusform>%n problemas</numerusform>
        </translation>
    </message>
    <message>
        <source>Show &amp;only this route</source>
        <translation>Mostrar &amp;solo esta ruta</translation>
    </message>
    <message>
        <source>Show &amp;all routes</source>
        <translation>Mostrar &amp;todas las rutas</translation>
    </message>
    <message>
        <source>Plan the day to see its routes here.</source>
        <translation>Planifique la jornada para ver aquí sus rutas.</translation>
    </message>
</context>
<context>
    <name>tandem::SearchBox</name>
    <message>
        <source>%1 (approximately)</source>
        <translation>%1 (aproximadamente)</translation>
    </message>
    <message>
        <source>Find</source>
        <translation>Buscar</translation>
    </message>
    <message>
        <source>Find a customer, id or place</source>
        <translation>Buscar cliente, id o lugar</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is no stop of this day, and no town that Tandem knows. Finding an address needs a street map, from the Map menu.</source>
        <translation>«%1» no es una parada de esta jornada ni una localidad que Tandem conozca. Para buscar una dirección hace falta un callejero, del menú Mapa.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is no stop of this day, and not on the street map. Try a corner, such as 5th Ave &amp; W 34th St.</source>
        <translation>«%1» no es una parada de esta jornada ni está en el callejero. Pruebe con una esquina, como 5th Ave &amp; W 34th St.</translation>
    </message>
    <message>
        <source>Add a stop here</source>
        <translation>Añadir una parada aquí</translation>
    </message>
    <message>
        <source>Put the depot here</source>
        <translation>Poner el almacén aquí</translation>
    </message>
    <message>
        <source>Put %1 here</source>
        <translation>Poner aquí %1</translation>
    </message>
</context>
<context>
    <name>tandem::SearchCharts</name>
    <message>
        <source>Cost during the search</source>
        <translation>Coste durante la búsqueda</translation>
    </message>
    <message>
        <source>Being tried</source>
        <translation>En prueba</translation>
    </message>
    <message>
        <source>Best so far</source>
        <translation>Mejor hasta ahora</translation>
    </message>
    <message>
        <source>Penalties for what does not fit yet</source>
        <translation>Penalizaciones por lo que aún no encaja</translation>
    </message>
    <message>
        <source>Battery</source>
        <translation>Batería</translation>
    </message>
    <message>
        <source>Full truck</source>
        <translation>Camión lleno</translation>
    </message>
    <message>
        <source>Full drone</source>
        <translation>Dron lleno</translation>
    </message>
    <message>
        <source>Long shift</source>
        <translation>Turno largo</translation>
    </message>
    <message>
        <source>Late stops</source>
        <translation>Retrasos</translation>
    </message>
    <message>
        <source>Each mark is a better plan, and names the kind of change that found it. The search tries small changes first, and larger ones when those fail.</source>
        <translation>Cada símbolo es un plan mejor e indica el tipo de cambio que lo encontró. La búsqueda prueba primero cambios pequeños y, si fallan, otros mayores.</translation>
    </message>
    <message>
        <source>Sorties</source>
        <translation>Vuelos</translation>
    </message>
    <message>
        <source>Nearby stops</source>
        <translation>Paradas cercanas</translation>
    </message>
    <message>
        <source>Runs of stops</source>
        <translation>Tramos de paradas</translation>
    </message>
    <message>
        <source>Late stop</source>
        <translation>Parada con retraso</translation>
    </message>
    <message>
        <source>Reversal</source>
        <translation>Inversión</translation>
    </message>
    <message>
        <source>Moved run</source>
        <translation>Tramo movido</translation>
    </message>
    <message>
        <source>Swapped ends</source>
        <translation>Finales cruzados</translation>
    </message>
    <message>
        <source>Route&apos;s end</source>
        <translation>Final de ruta</translation>
    </message>
    <message>
        <source>Reload</source>
        <translation>Recarga</translation>
    </message>
    <message>
        <source>Station</source>
        <translation>Base</translation>
    </message>
    <message>
        <source>Other truck</source>
        <translation>Otro camión</translation>
    </message>
    <message>
        <source>Whole route</source>
        <translation>Ruta entera</translation>
    </message>
</context>
<context>
    <name>tandem::SettingsDialog</name>
    <message>
        <source>Settings</source>
        <translation>Ajustes</translation>
    </message>
    <message>
        <source>Language</source>
        <translation>Idioma</translation>
    </message>
    <message>
        <source>A new language shows when Tandem next starts.</source>
        <translation>El idioma nuevo se verá al reiniciar Tandem.</translation>
    </message>
    <message>
        <source>Theme</source>
        <translation>Tema</translation>
    </message>
    <message>
        <source>Light</source>
        <translation>Claro</translation>
    </message>
    <message>
        <source>Dark</source>
        <translation>Oscuro</translation>
    </message>
    <message>
        <source>Distance</source>
        <translation>Distancia</translation>
    </message>
    <message>
        <source>Kilometres</source>
        <translation>Kilómetros</translation>
    </message>
    <message>
        <source>Miles</source>
        <translation>Millas</translation>
    </message>
    <message>
        <source>Weight</source>
        <translation>Peso</translation>
    </message>
    <message>
        <source>Kilograms</source>
        <translation>Kilogramos</translation>
    </message>
    <message>
        <source>Pounds</source>
        <translation>Libras</translation>
    </message>
    <message>
        <source>Clock</source>
        <translation>Reloj</translation>
    </message>
    <message>
        <source>Currency sign</source>
        <translation>Símbolo de moneda</translation>
    </message>
    <message>
        <source>Search</source>
        <translation>Búsqueda</translation>
    </message>
    <message>
        <source>Time for a plan</source>
        <translation>Tiempo por plan</translation>
    </message>
    <message>
        <source>Use the paper&apos;s search, for comparison</source>
        <translation>Usar la búsqueda del artículo, para comparar</translation>
    </message>
    <message>
        <source>Network</source>
        <translation>Red</translation>
    </message>
    <message>
        <source>Overpass server</source>
        <translation>Servidor Overpass</translation>
    </message>
    <message>
        <source>Show online OpenStreetMap tiles</source>
        <translation>Mostrar teselas de OpenStreetMap en línea</translation>
    </message>
    <message>
        <source>Tile server</source>
        <translation>Servidor de teselas</translation>
    </message>
    <message>
        <source>As the system</source>
        <translation>Como el sistema</translation>
    </message>
    <message>
        <source>Tandem uses the network only to get streets or a forecast when you ask, and for online tiles if you switch them on.</source>
        <translation>Tandem solo usa la red para obtener calles o un pronóstico cuando usted lo pide, y para los mapas en línea si los activa.</translation>
    </message>
    <message>
        <source>Forecast server</source>
        <translation>Servidor de pronósticos</translation>
    </message>
    <message>
        <source>The National Weather Service covers the United States. Elsewhere, enter an Open-Meteo address that ends in /v1/forecast; a business needs its own key or server.</source>
        <translation>El National Weather Service cubre Estados Unidos. En otros lugares, escriba una dirección de Open-Meteo que termine en /v1/forecast; una empresa necesita su propia clave o servidor.</translation>
    </message>
</context>
<context>
    <name>tandem::StopDialog</name>
    <message numerus="yes">
        <source>%n stop(s)</source>
        <translation>
            <numerusform>%n parada</numerusform>
            <numerusform>%n paradas</numerusform>
        </translation>
    </message>
    <message>
        <source>Done</source>
        <translation>Hecho</translation>
    </message>
</context>
<context>
    <name>tandem::StopsModel</name>
    <message>
        <source>Id</source>
        <translation>Id</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nombre</translation>
    </message>
    <message>
        <source>Address</source>
        <translation>Dirección</translation>
    </message>
    <message>
        <source>Weight</source>
        <translation>Peso</translation>
    </message>
    <message>
        <source>Window</source>
        <translation>Franja</translation>
    </message>
    <message>
        <source>Service</source>
        <translation>Servicio</translation>
    </message>
    <message>
        <source>Served by</source>
        <translation>Atendida por</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Inicio</translation>
    </message>
    <message>
        <source>Likely arrival</source>
        <translation>Llegada probable</translation>
    </message>
    <message>
        <source>On time</source>
        <translation>Puntual</translation>
    </message>
    <message>
        <source>Phone</source>
        <translation>Teléfono</translation>
    </message>
    <message>
        <source>Notes</source>
        <translation>Notas</translation>
    </message>
    <message>
        <source>%1 min</source>
        <translation>%1 min</translation>
    </message>
    <message>
        <source>Unserved</source>
        <translation>Sin atender</translation>
    </message>
    <message>
        <source>%1 · %2 · drone</source>
        <translation>%1 · %2 · dron</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a weight in %2.</source>
        <translation>«%1» no es un peso en %2.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a number of minutes.</source>
        <translation>«%1» no es un número de minutos.</translation>
    </message>
    <message>
        <source>Edit %1</source>
        <translation>Editar %1</translation>
    </message>
    <message>
        <source>That address was not found, so %1 stays where it is on the map.</source>
        <translation>No se encontró esa dirección, así que %1 sigue en su lugar del mapa.</translation>
    </message>
    <message>
        <source>Another day</source>
        <translation>Otro día</translation>
    </message>
    <message>
        <source>Actual</source>
        <translation>Real</translation>
    </message>
    <message>
        <source>Failed</source>
        <translation>Fallida</translation>
    </message>
</context>
<context>
    <name>tandem::StopsTable</name>
    <message>
        <source>Stops</source>
        <translation>Paradas</translation>
    </message>
    <message>
        <source>No stops yet. Click them onto the map, import a file, or paste rows from a spreadsheet.</source>
        <translation>Aún no hay paradas. Márquelas en el mapa, importe un archivo o pegue filas de una hoja de cálculo.</translation>
    </message>
    <message>
        <source>Ids and names</source>
        <translation>Ids y nombres</translation>
    </message>
    <message>
        <source>No stop matches the filter.</source>
        <translation>Ninguna parada coincide con el filtro.</translation>
    </message>
</context>
<context>
    <name>tandem::StreetDownload</name>
    <message>
        <source>This area is more than 60 km across, which is too much to ask of a shared server. Zoom in, or open an OpenStreetMap extract.</source>
        <translation>Esta zona mide más de 60 km de lado, demasiado para un servidor compartido. Acerque el mapa o abra un extracto de OpenStreetMap.</translation>
    </message>
    <message>
        <source>%1 cannot be written: %2</source>
        <translation>No se puede escribir %1: %2</translation>
    </message>
    <message>
        <source>Waiting for %1…</source>
        <translation>Esperando a %1…</translation>
    </message>
    <message>
        <source>The server has had too many requests from this address. Try again in a few minutes.</source>
        <translation>El servidor ha recibido demasiadas peticiones de esta dirección. Inténtelo en unos minutos.</translation>
    </message>
    <message>
        <source>The server is too busy. Try again later, or choose another server in the settings.</source>
        <translation>El servidor está demasiado ocupado. Inténtelo más tarde o elija otro en los ajustes.</translation>
    </message>
    <message>
        <source>The server refused the request (HTTP %1). Check its address in the settings.</source>
        <translation>El servidor rechazó la petición (HTTP %1). Revise su dirección en los ajustes.</translation>
    </message>
    <message>
        <source>The server did not answer in time. Try again later, or choose a smaller area.</source>
        <translation>El servidor no respondió a tiempo. Inténtelo más tarde o elija una zona menor.</translation>
    </message>
    <message>
        <source>The download failed: %1</source>
        <translation>La descarga falló: %1</translation>
    </message>
    <message>
        <source>The server sent only part of the area (%1). Choose a smaller one.</source>
        <translation>El servidor envió solo parte de la zona (%1). Elija una menor.</translation>
    </message>
    <message>
        <source>The reply was cut short, or is not map data. Try again.</source>
        <translation>La respuesta llegó incompleta o no son datos de mapa. Inténtelo de nuevo.</translation>
    </message>
    <message numerus="yes">
        <source>The server is busy. Trying again in %n second(s)…</source>
        <translation>
            <numerusform>El servidor está ocupado. Nuevo intento en %n segundo…</numerusform>
            <numerusform>El servidor está ocupado. Nuevo intento en %n segundos…</numerusform>
        </translation>
    </message>
    <message>
        <source>This area holds more than a shared server should be asked for in a day.</source>
        <translation>Esta zona contiene más de lo que se debe pedir en un día a un servidor compartido.</translation>
    </message>
    <message>
        <source>Part %1 of %2: received %3</source>
        <translation>Parte %1 de %2: recibidos %3</translation>
    </message>
    <message>
        <source>The public server is run by volunteers, for occasional use. For daily work, get an extract of your region, as from download.geofabrik.de, and open it from the Map menu.</source>
        <translation>El servidor público lo mantienen voluntarios, para uso ocasional. Para el trabajo diario, obtenga un extracto de su región, por ejemplo de download.geofabrik.de, y ábralo desde el menú Mapa.</translation>
    </message>
    <message>
        <source>The server does not serve this program or this address (HTTP %1).</source>
        <translation>El servidor no atiende a este programa o a esta dirección (HTTP %1).</translation>
    </message>
</context>
<context>
    <name>tandem::StreetsBanner</name>
    <message>
        <source>Cancel</source>
        <translation>Cancelar</translation>
    </message>
    <message>
        <source>No street map here, so route lines are schematic.</source>
        <translation>Sin callejero aquí: las rutas son esquemáticas.</translation>
    </message>
    <message>
        <source>Open a street map…</source>
        <translation>Abrir un callejero…</translation>
    </message>
    <message>
        <source>Download streets for this area</source>
        <translation>Descargar las calles de la zona</translation>
    </message>
    <message>
        <source>Open a street map</source>
        <translation>Abrir un callejero</translation>
    </message>
    <message>
        <source>OpenStreetMap extract (*.pbf *.osm *.osm.gz *.osm.bz2)</source>
        <translation>Extracto de OpenStreetMap (*.pbf *.osm *.osm.gz *.osm.bz2)</translation>
    </message>
    <message>
        <source>Reading the streets of %1: %2%</source>
        <translation>Leyendo las calles de %1: %2%</translation>
    </message>
</context>
<context>
    <name>tandem::SummaryPanel</name>
    <message>
        <source>Summary</source>
        <translation>Resumen</translation>
    </message>
    <message>
        <source>Predicting traffic…</source>
        <translation>Prediciendo el tráfico…</translation>
    </message>
    <message>
        <source>No plan yet</source>
        <translation>Aún no hay plan</translation>
    </message>
    <message>
        <source>Place the depot on the map to begin.</source>
        <translation>Coloque el almacén en el mapa para empezar.</translation>
    </message>
    <message>
        <source>Add some stops, then press Plan.</source>
        <translation>Añada algunas paradas y pulse Planificar.</translation>
    </message>
    <message numerus="yes">
        <source>Press Plan to route the %n stop(s).</source>
        <translation>
            <numerusform>Pulse Planificar para repartir %n parada.</numerusform>
            <numerusform>Pulse Planificar para repartir %n paradas.</numerusform>
        </translation>
    </message>
    <message>
        <source>Searching for a better plan…</source>
        <translation>Buscando un plan mejor…</translation>
    </message>
    <message numerus="yes">
        <source>%n problem(s)</source>
        <translation>
            <numerusform>%n problema</numerusform>
            <numerusform>%n problemas</numerusform>
        </translation>
    </message>
    <message>
        <source>Operating cost (Z)</source>
        <translation>Coste operativo (Z)</translation>
    </message>
    <message numerus="yes">
        <source>%n truck(s)</source>
        <translation>
            <numerusform>%n camión</numerusform>
            <numerusform>%n camiones</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n sortie(s)</source>
        <translation>
            <numerusform>%n vuelo</numerusform>
            <numerusform>%n vuelos</numerusform>
        </translation>
    </message>
    <message>
        <source>Back by</source>
        <translation>Regreso</translation>
    </message>
    <message numerus="yes">
        <source>The table marks %n more.</source>
        <translation>
            <numerusform>La tabla señala %n más.</numerusform>
            <numerusform>La tabla señala %n más.</numerusform>
        </translation>
    </message>
    <message>
        <source>Problems and notes</source>
        <translation>Problemas y notas</translation>
    </message>
    <message>
        <source>A sketch on rough times, while traffic is predicted…</source>
        <translation>Un boceto con tiempos aproximados, mientras se predice el tráfico…</translation>
    </message>
    <message>
        <source>Expected late stops</source>
        <translation>Retrasos previstos</translation>
    </message>
    <message>
        <source>Stale: %1.</source>
        <translation>Desactualizado: %1.</translation>
    </message>
    <message numerus="yes">
        <source>%n optional stop(s) left for another day</source>
        <translation>
            <numerusform>%n parada opcional para otro día</numerusform>
            <numerusform>%n paradas opcionales para otro día</numerusform>
        </translation>
    </message>
    <message>
        <source>Cost of even hours</source>
        <translation>Coste de repartir horas</translation>
    </message>
    <message>
        <source>Value left over</source>
        <translation>Valor pendiente</translation>
    </message>
    <message>
        <source>CO₂ of trucks · drones</source>
        <translation>CO₂ de camiones · drones</translation>
    </message>
</context>
<context>
    <name>tandem::Timeline</name>
    <message>
        <source>Timeline</source>
        <translation>Cronograma</translation>
    </message>
    <message>
        <source>The Stops table and the Stop menu offer the same from the keyboard.</source>
        <translation>La tabla Paradas y el menú Parada ofrecen lo mismo con el teclado.</translation>
    </message>
    <message>
        <source>Blocks are deliveries, bars driving, dots flight and thin lines waiting.
A bracket under a block is its window. Ctrl and the wheel zoom.</source>
        <translation>Los bloques son entregas; las barras, conducción; los puntos, vuelo; y las líneas finas, espera.
El corchete bajo un bloque es su franja. Ctrl y la rueda amplían.</translation>
    </message>
    <message>
        <source>Plan the day to see each truck&apos;s and drone&apos;s hours here.</source>
        <translation>Planifique la jornada para ver aquí las horas de cada camión y dron.</translation>
    </message>
    <message>
        <source>Break</source>
        <translation>Descanso</translation>
    </message>
    <message>
        <source>Drone</source>
        <translation>Dron</translation>
    </message>
    <message>
        <source>Load</source>
        <comment>verb</comment>
        <translation>Carga</translation>
    </message>
    <message>
        <source>Supply</source>
        <comment>verb</comment>
        <translation>Abastecer</translation>
    </message>
    <message>
        <source>Drone %1</source>
        <translation>Dron %1</translation>
    </message>
    <message>
        <source>Now %1</source>
        <translation>Ahora %1</translation>
    </message>
</context>
<context>
    <name>tandem::TrialPlot</name>
    <message>
        <source>Recorded minutes</source>
        <translation>Minutos registrados</translation>
    </message>
    <message>
        <source>Predicted minutes</source>
        <translation>Minutos previstos</translation>
    </message>
    <message>
        <source>Model in use</source>
        <translation>Modelo en uso</translation>
    </message>
    <message>
        <source>New model</source>
        <translation>Modelo nuevo</translation>
    </message>
    <message>
        <source>%1: off by %2 s on average</source>
        <translation>%1: error medio de %2 s</translation>
    </message>
</context>
<context>
    <name>tandem::TwinMaps</name>
    <message>
        <source>Colour by speed</source>
        <translation>Color por velocidad</translation>
    </message>
    <message>
        <source>By the clock</source>
        <translation>Por el reloj</translation>
    </message>
    <message>
        <source>By time since leaving</source>
        <translation>Por tiempo desde la salida</translation>
    </message>
    <message>
        <source>How the two maps play together</source>
        <translation>Cómo se reproducen juntos los dos mapas</translation>
    </message>
    <message>
        <source>Use this plan</source>
        <translation>Usar este plan</translation>
    </message>
    <message>
        <source>Plan on the left map</source>
        <translation>Plan del mapa izquierdo</translation>
    </message>
    <message>
        <source>Plan on the right map</source>
        <translation>Plan del mapa derecho</translation>
    </message>
</context>
<context>
    <name>tandem::Workspace</name>
    <message>
        <source>A day holds at most %L1 stops.</source>
        <translation>Una jornada admite como máximo %L1 paradas.</translation>
    </message>
    <message>
        <source>Add a stop</source>
        <translation>Añadir una parada</translation>
    </message>
    <message numerus="yes">
        <source>Delete %n stop(s)</source>
        <translation>
            <numerusform>Eliminar %n parada</numerusform>
            <numerusform>Eliminar %n paradas</numerusform>
        </translation>
    </message>
    <message>
        <source>Find addresses</source>
        <translation>Buscar direcciones</translation>
    </message>
    <message>
        <source>Use learned service times</source>
        <translation>Usar los tiempos de servicio aprendidos</translation>
    </message>
    <message>
        <source>A day has at most %1 depots.</source>
        <translation>Una jornada tiene como máximo %1 almacenes.</translation>
    </message>
    <message>
        <source>Add a depot</source>
        <translation>Añadir un almacén</translation>
    </message>
    <message>
        <source>The trucks now start from the depots in turn. The fleet table can say otherwise.</source>
        <translation>Ahora los camiones salen de los almacenes por turno. La tabla de flota puede indicar otra cosa.</translation>
    </message>
    <message>
        <source>Choose the trucks that start or end at %1 in the fleet table.</source>
        <translation>Elija en la tabla de flota los camiones que salen de %1 o terminan allí.</translation>
    </message>
    <message>
        <source>The day has no room for another station.</source>
        <translation>En la jornada no cabe otra base.</translation>
    </message>
    <message>
        <source>Add a station</source>
        <translation>Añadir una base</translation>
    </message>
    <message>
        <source>%1 has two drones. The fleet table can say otherwise.</source>
        <translation>%1 tiene dos drones. Puede cambiarlo en la tabla de la flota.</translation>
    </message>
</context>
</TS>
