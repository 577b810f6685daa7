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
