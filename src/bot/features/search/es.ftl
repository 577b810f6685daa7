command-search = Buscar un equipo o una liga

search-prompt = Escribe un equipo o una liga.
search-length = Para buscar, escribe un equipo o una liga de { $min } a { $max } caracteres.
search-title = Resultados para <b>{ $text }</b>
search-nothing = Nada coincide con <b>{ $text }</b>. Prueba con menos palabras u otra grafía, o mira los deportes.
search-more = Hay { $count } más. Añade una palabra para afinar.
