CREATE TABLE "groups" (
	"id" bigint PRIMARY KEY NOT NULL,
	"thread_id" integer,
	"posts_placed" boolean DEFAULT false NOT NULL,
	"min_stake" numeric(78, 0) DEFAULT 0 NOT NULL,
	"language" text NOT NULL
);
--> statement-breakpoint
CREATE TABLE "shares" (
	"group_id" bigint NOT NULL,
	"user_id" bigint NOT NULL,
	"name" text NOT NULL,
	"shows_amounts" boolean DEFAULT false NOT NULL,
	"since" timestamp with time zone NOT NULL,
	CONSTRAINT "shares_group_id_user_id_pk" PRIMARY KEY("group_id","user_id")
);
--> statement-breakpoint
ALTER TABLE "bets" ADD COLUMN "alias" text DEFAULT replace(gen_random_uuid()::text, '-', '') NOT NULL;--> statement-breakpoint
ALTER TABLE "shares" ADD CONSTRAINT "shares_group_id_groups_id_fk" FOREIGN KEY ("group_id") REFERENCES "public"."groups"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
CREATE INDEX "shares_by_user" ON "shares" USING btree ("user_id");--> statement-breakpoint
ALTER TABLE "bets" ADD CONSTRAINT "bets_alias_unique" UNIQUE("alias");