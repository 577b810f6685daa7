amount-not-a-number = Eso no es un importe. Escribe un número como <code>5</code> o <code>7,50</code>.

command-limits = Límites y descansos
    .play = Tomarse un descanso

button-no-limit = Sin límite
button-break = Descansar
button-confirm-break = Confirmar el descanso
button-confirm-raise = Confirmar subida: { $name }
button-cancel-raise = Cancelar subida: { $name }
limits-title = <b>Tus límites</b>
limits-none = No has fijado ninguno.
limits-rules = Un día, una semana y un mes son las últimas 24 horas, 7 días y 30 días. Las apuestas abiertas cuentan como perdidas. Un límite más bajo rige al momento. Uno más alto espera 24 horas, y luego lo confirmas aquí.
limit-line = { $name }: <b>{ $amount } USDT</b>
limit-line-left = { $name }: <b>{ $amount } USDT</b>, quedan { $left }
limit-raise-waiting = ⏳ Podrás confirmar { $amount } USDT desde { $time }
limit-removal-waiting = ⏳ Podrás confirmar su eliminación desde { $time }
limit-prompt = Escribe tu límite en USDT para <b>{ $name }</b>.
breaks-screen =
    <b>Tómate un descanso</b>
    Un descanso dura de un día a seis semanas, y una autoexclusión seis meses o más. Ambos impiden apostar, copiar apuestas y publicar las tuyas en grupos. Puedes seguir cobrando y retirando.
    .play =
        <b>Tómate un descanso</b>
        Un descanso dura de un día a seis semanas, y una autoexclusión seis meses o más. Ambos detienen todas tus apuestas en este bot y tus publicaciones en grupos. Las apuestas abiertas se siguen resolviendo.
break-day = 1 día
break-week = 1 semana
break-month = 30 días
break-six-weeks = 6 semanas
break-six-months = 6 meses
break-year = 1 año
break-five-years = 5 años
break-warning = <b>¿Dejar de apostar durante { $length }?</b> Dura hasta { $time } y <b>no se puede deshacer</b> ni acortar.
on-break = ⏸ Estás en un descanso de las apuestas hasta { $time }. Puedes seguir usando /claim y /withdraw.
    .play = ⏸ Estás de descanso hasta el { $time }. Las apuestas abiertas se siguen resolviendo y tus puntos se conservan.
amount-limit-or-stake = ¿Es otro límite o una apuesta? No he cambiado nada. Elige adónde ir y ponlo allí.
button-limits = ⚖️ Límites
