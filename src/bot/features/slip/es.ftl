command-slip = Tu boleto

button-slip = 🧾 Boleto
button-max = Máx.
button-add-pick = + Añadir
button-remove-closed = Quitar las cerradas
button-clear = Vaciar
button-as-singles = Apostar como simples
button-as-combo = Apostar como combinada
button-replace = Cambiar por { $outcome }
button-load-combo = Cargar la combinada { $number } a { $odds }
slip-title =
    <b>Tu boleto</b> · { $kind ->
        [combo] combinada de { $count }
        [singles] { $count } simples
       *[single] simple
    }
slip-empty = Tu boleto está vacío. Abre un partido, pulsa un resultado y elige el importe.
slip-combo-odds = Cuota combinada <b>{ $odds }</b>
slip-choose-stake =
    { $kind ->
        [singles] Pulsa o escribe el importe de cada selección.
       *[other] Pulsa un importe o escríbelo.
    }
slip-has-closed = Hay una selección cerrada o suspendida, y no se puede apostar este boleto. Quítala o mira de nuevo en un momento.
slip-stale = ⚠️ { $feed } no responde y estas cuotas están desactualizadas.
slip-remove-which = Pulsa la selección que quieres quitar.
leg-closed = 🔒 cerrada
leg-moved = { $odds } { $arrow } antes { $was }
pick-same-game =
    Un boleto admite una selección por partido, y dos del mismo partido no se pueden combinar.

    <b>{ $game }</b>
    En tu boleto: { $held }
    Nueva: { $wanted }
pick-combo-barred = { $feed } no admite <b>{ $market }</b> ({ $game }) en una combinada. Apuesta tus selecciones como simples o déjala fuera.
pick-slip-full = Tu boleto está lleno: admite { $max } selecciones como máximo. Quita una antes.
combos-title = <b>Combinadas preparadas por { $feed }.</b> Cargar una sustituye tu boleto.
combos-none = { $feed } no tiene combinadas preparadas ahora. Haz la tuya eligiendo en varios partidos.
combo-heading = <b>Combinada { $number }</b> a { $odds }
combo-gone = Esa combinada ya no se ofrece. Estas son las actuales.

tail-loaded = Esas selecciones son ahora tu boleto, con las cuotas de hoy.
tail-gone = Esa apuesta ya no está abierta y no se puede copiar.
    .play = Esa apuesta no es de puntos o ya no está abierta, así que aquí no se puede copiar.
slip-balance = Saldo <b>{ $amount } USDT</b>
    .play = Saldo <b>{ POINTS($amount) }</b>
slip-returns = Cobrarías: { $returns }
button-preset = { $amount } USDT
    .play = { POINTS($amount) }
