command-settings = Cuotas, tolerancia, idioma

button-presets = Importes rápidos
settings =
    <b>Ajustes</b>

    Cuotas: <b>{ $format }</b>
    Tolerancia: <b>{ $slippage }%</b>. La ganancia de la cuota puede bajar hasta ese punto antes de que se rechace la apuesta.
    Idioma: <b>{ $language }</b>
    Importes rápidos: <b>{ $presets }</b>

    🔔 Pulsa un aviso para activarlo o desactivarlo.
format-decimal = Decimal
format-fractional = Fraccionaria
format-american = Americana
language-auto = Automático
language-en = English
language-es = Español
topic-won = Ganadas
topic-lost = Perdidas
topic-void = Anuladas
presets-prompt = Escribe hasta { $max } importes separados por espacios, por ejemplo <code>2 5 20</code>.
presets-too-many = Son { $count } importes, y son demasiados.

button-auto-claim-on = Cobro automático activado
button-auto-claim-off = Cobro automático desactivado
topic-deposit = Ingresos
setting-odds = Formato de cuotas
setting-slippage = Tolerancia de cuota
setting-language = Idioma
setting-notices = Avisarme de
button-time-zone = Zona horaria: { $zone }
time-prompt = ¿Qué hora es donde estás? Escríbela como <code>18:45</code>. Hoy y Mañana la seguirán. Vuelve a ponerla cuando cambie la hora.
time-unreadable = No entiendo esa hora. Escríbela como <code>18:45</code>, <code>6:45 pm</code> o <code>UTC+2</code>.
time-which = Puede ser antes o después del mediodía. ¿Qué hora es allí?
