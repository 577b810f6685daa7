command-sports = Deportes y ligas
command-live = Partidos en juego

button-popular = 🔥 Populares
button-favourite = ☆ Favorita
button-unfavourite = ⭐ Favorita
button-order-popular = Por popularidad
button-order-time = Por hora
button-all-markets = Los { $count } mercados
when-any = Todos
when-today = Hoy
when-tomorrow = Mañana
when-live = En vivo
sports-title = <b>Elige un deporte</b>
all-sports = <b>Todos los deportes</b>
choose-league = Elige una liga.
choose-league-or-country = Elige una liga destacada o un país.
choose-market = Elige un mercado.
list-subtitle =
    { $when ->
        [today] Hoy ({ $zone })
        [tomorrow] Mañana ({ $zone })
        [live] En juego
       *[any] Partidos
    }, { $order ->
        [popular] por popularidad
       *[time] por hora de inicio
    }
no-games = Ahora no hay partidos aquí. Vuelve atrás y mira en otro sitio.
no-games-here = No hay partidos. Prueba otro día o vuelve atrás.
no-markets = Este partido no tiene mercados abiertos ahora. Mira más tarde.
game-live = 🔴 En vivo
game-paused = ⏸ Apuestas en pausa
game-over = Terminado
game-closed = Este partido ya no admite apuestas. Vuelve atrás para buscar otro.
game-unknown = { $feed } no ofrece ese partido. Vuelve atrás para ver qué hay.
market-gone = Ese mercado se ha cerrado. Vuelve atrás para ver los demás.
live-following = Estas cuotas se actualizan solas hasta las { $until }.
live-ended = Estas cuotas ya no se actualizan. Pulsa Actualizar para ver las últimas.
suspended-legend = 🔒 significa suspendido.
stale = ⚠️ { $feed } no responde y esto está desactualizado: es de las { $since }.
favourites-title = <b>Tus ligas favoritas</b>
favourites-empty = Ninguna de tus ligas favoritas tiene partidos ahora. Para añadir una, ábrela y pulsa ☆ Favorita.
choose-market-group = Elige un tipo de mercado.
market-group-main = Principales
market-group-goals = Goles, totales
market-group-handicaps = Hándicaps
market-group-combined = Combinados
market-group-half1 = 1.ª parte
market-group-half2 = 2.ª parte
market-group-halves = Por partes
market-group-corners = Córneres
market-group-cards = Tarjetas
market-group-other = Otros
game-begun = Las apuestas a este partido se cerraron al empezar. Vuelve atrás para buscar otro.
