backup-undated = una fecha desconocida
restored =
    ⚠️ <b>El bot se ha restaurado de una copia</b> de { $time }. Tu dinero está en Polygon y no se ha tocado, y de allí estoy leyendo lo ocurrido desde entonces. Una tarjeta que confirmaste después de la copia ya no se actualiza: /bets y /wallet muestran cómo acabó.

    Tus límites, descansos y protecciones son los de esa copia: si cambiaste alguno después, vuelve a ponerlo. Los tokens de agentes ya no valen. Si te mudaste a una cartera nueva después, comprueba tu dirección en /wallet. Las apuestas nuevas esperan a que el operador las permita. /claim y /withdraw funcionan.
    .play = ⚠️ <b>El bot se ha restaurado de una copia</b> del { $time }. Tus puntos, apuestas y descansos son los de entonces: si empezaste un descanso después, vuelve a ponerlo en /limits. Las apuestas nuevas esperan a que el operador las permita.
wallet-found =
    A la copia le faltaba una cartera que has usado después. Vuelvo a tener su clave, y puedes cambiar a ella:
    { $address }
admin-restored = ⏸ <b>Restaurado de una copia</b> de { $time }. Se avisa a los jugadores de que sus límites y protecciones son de entonces. Las apuestas nuevas están en pausa hasta que ejecutes <code>sideline resume</code>.
