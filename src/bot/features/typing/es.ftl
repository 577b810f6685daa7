edit-ended-card = Has editado tu mensaje, así que esta tarjeta ya no vale. No se ha firmado nada.
    .play = Has editado tu mensaje, así que esta ficha ha terminado. No se ha apostado nada.
edit-too-late = Ya lo habías confirmado, así que la edición no cambia nada. La tarjeta muestra cómo va.
edit-ignored = Esa edición no cambia nada, porque la conversación ha seguido. Vuelve a pedirlo entero en un mensaje nuevo.
