-- With room left on each page, Postgres settles a bet without writing to the table's four indexes.
ALTER TABLE "play_bets" SET (fillfactor = 85);
