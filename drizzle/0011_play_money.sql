CREATE TABLE "play_accounts" (
	"player_id" bigint PRIMARY KEY NOT NULL,
	"active" boolean NOT NULL,
	"balance" numeric(78, 0) DEFAULT 0 NOT NULL,
	"given_at" timestamp with time zone NOT NULL,
	CONSTRAINT "play_balance_not_negative" CHECK (balance >= 0)
);
--> statement-breakpoint
CREATE TABLE "play_bets" (
	"id" bigserial PRIMARY KEY NOT NULL,
	"player_id" bigint NOT NULL,
	"card_id" text NOT NULL,
	"position" integer NOT NULL,
	"alias" text DEFAULT replace(gen_random_uuid()::text, '-', '') NOT NULL,
	"legs" jsonb NOT NULL,
	"stake" numeric(78, 0) NOT NULL,
	"odds" numeric(78, 0) NOT NULL,
	"placed_at" timestamp with time zone NOT NULL,
	"state" text DEFAULT 'open' NOT NULL,
	"payout" numeric(78, 0) DEFAULT 0 NOT NULL,
	"settled_at" timestamp with time zone,
	CONSTRAINT "play_bets_alias_unique" UNIQUE("alias")
);
--> statement-breakpoint
CREATE TABLE "play_cards" (
	"id" text PRIMARY KEY NOT NULL,
	"player_id" bigint NOT NULL,
	"feed" text NOT NULL,
	"slip_revision" integer NOT NULL,
	"bets" jsonb NOT NULL,
	"stake" numeric(78, 0) NOT NULL,
	"slippage" integer NOT NULL,
	"state" text DEFAULT 'open' NOT NULL,
	"expires_at" timestamp with time zone NOT NULL,
	"from_slip" boolean NOT NULL,
	"message_id" integer,
	"typed_in" integer
);
--> statement-breakpoint
CREATE TABLE "play_entries" (
	"id" bigserial PRIMARY KEY NOT NULL,
	"player_id" bigint NOT NULL,
	"kind" text NOT NULL,
	"amount" numeric(78, 0) NOT NULL,
	"bet_id" bigint,
	"at" timestamp with time zone NOT NULL
);
--> statement-breakpoint
CREATE TABLE "play_open_picks" (
	"bet_id" bigint NOT NULL,
	"feed" text NOT NULL,
	"condition_id" text NOT NULL,
	"outcome_id" text NOT NULL,
	"refund_at" timestamp with time zone NOT NULL,
	CONSTRAINT "play_open_picks_bet_id_condition_id_pk" PRIMARY KEY("bet_id","condition_id")
);
--> statement-breakpoint
CREATE TABLE "play_slips" (
	"player_id" bigint PRIMARY KEY NOT NULL,
	"legs" jsonb DEFAULT '[]'::jsonb NOT NULL,
	"mode" text DEFAULT 'combo' NOT NULL,
	"revision" integer DEFAULT 0 NOT NULL,
	"typed_bet" jsonb
);
--> statement-breakpoint
CREATE TABLE "season_bets" (
	"season_id" bigint NOT NULL,
	"bet_id" bigint NOT NULL,
	"counted" numeric(78, 0) NOT NULL,
	CONSTRAINT "season_bets_season_id_bet_id_pk" PRIMARY KEY("season_id","bet_id")
);
--> statement-breakpoint
CREATE TABLE "season_places" (
	"season_id" bigint NOT NULL,
	"player_id" bigint NOT NULL,
	"place" integer NOT NULL,
	"profit" numeric(78, 0) NOT NULL,
	"bets" integer NOT NULL,
	"won" integer NOT NULL,
	CONSTRAINT "season_places_season_id_player_id_pk" PRIMARY KEY("season_id","player_id")
);
--> statement-breakpoint
CREATE TABLE "seasons" (
	"id" bigserial PRIMARY KEY NOT NULL,
	"group_id" bigint NOT NULL,
	"number" integer NOT NULL,
	"started_at" timestamp with time zone NOT NULL,
	"ended_at" timestamp with time zone,
	"round_up_at" timestamp with time zone NOT NULL
);
--> statement-breakpoint
ALTER TABLE "play_accounts" ADD CONSTRAINT "play_accounts_player_id_players_id_fk" FOREIGN KEY ("player_id") REFERENCES "public"."players"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "play_bets" ADD CONSTRAINT "play_bets_player_id_play_accounts_player_id_fk" FOREIGN KEY ("player_id") REFERENCES "public"."play_accounts"("player_id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "play_cards" ADD CONSTRAINT "play_cards_player_id_play_accounts_player_id_fk" FOREIGN KEY ("player_id") REFERENCES "public"."play_accounts"("player_id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "play_entries" ADD CONSTRAINT "play_entries_player_id_play_accounts_player_id_fk" FOREIGN KEY ("player_id") REFERENCES "public"."play_accounts"("player_id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "play_entries" ADD CONSTRAINT "play_entries_bet_id_play_bets_id_fk" FOREIGN KEY ("bet_id") REFERENCES "public"."play_bets"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "play_open_picks" ADD CONSTRAINT "play_open_picks_bet_id_play_bets_id_fk" FOREIGN KEY ("bet_id") REFERENCES "public"."play_bets"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "play_slips" ADD CONSTRAINT "play_slips_player_id_players_id_fk" FOREIGN KEY ("player_id") REFERENCES "public"."players"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "season_bets" ADD CONSTRAINT "season_bets_season_id_seasons_id_fk" FOREIGN KEY ("season_id") REFERENCES "public"."seasons"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "season_bets" ADD CONSTRAINT "season_bets_bet_id_play_bets_id_fk" FOREIGN KEY ("bet_id") REFERENCES "public"."play_bets"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "season_places" ADD CONSTRAINT "season_places_season_id_seasons_id_fk" FOREIGN KEY ("season_id") REFERENCES "public"."seasons"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "season_places" ADD CONSTRAINT "season_places_player_id_play_accounts_player_id_fk" FOREIGN KEY ("player_id") REFERENCES "public"."play_accounts"("player_id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "seasons" ADD CONSTRAINT "seasons_group_id_groups_id_fk" FOREIGN KEY ("group_id") REFERENCES "public"."groups"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
CREATE UNIQUE INDEX "play_bets_once" ON "play_bets" USING btree ("card_id","position");--> statement-breakpoint
CREATE INDEX "play_bets_by_player" ON "play_bets" USING btree ("player_id","placed_at");--> statement-breakpoint
CREATE UNIQUE INDEX "play_cards_one_open" ON "play_cards" USING btree ("player_id") WHERE state = 'open';--> statement-breakpoint
CREATE INDEX "play_cards_by_player" ON "play_cards" USING btree ("player_id","typed_in");--> statement-breakpoint
CREATE UNIQUE INDEX "play_entries_once_per_bet" ON "play_entries" USING btree ("bet_id","kind");--> statement-breakpoint
CREATE INDEX "play_entries_by_player" ON "play_entries" USING btree ("player_id","id");--> statement-breakpoint
CREATE INDEX "play_open_picks_by_outcome" ON "play_open_picks" USING btree ("feed","condition_id","outcome_id");--> statement-breakpoint
CREATE INDEX "season_bets_by_bet" ON "season_bets" USING btree ("bet_id");--> statement-breakpoint
CREATE INDEX "season_places_by_player" ON "season_places" USING btree ("player_id");--> statement-breakpoint
CREATE UNIQUE INDEX "seasons_one_running" ON "seasons" USING btree ("group_id") WHERE ended_at is null;