CREATE TABLE "receipts" (
	"player_id" bigint NOT NULL,
	"message_id" integer NOT NULL,
	CONSTRAINT "receipts_player_id_message_id_pk" PRIMARY KEY("player_id","message_id")
);
--> statement-breakpoint
DROP INDEX "quotes_by_message";--> statement-breakpoint
ALTER TABLE "safeguards" ADD COLUMN "prompt_id" integer;--> statement-breakpoint
ALTER TABLE "transactions" ADD COLUMN "granted" numeric(78, 0) DEFAULT 0 NOT NULL;--> statement-breakpoint
ALTER TABLE "receipts" ADD CONSTRAINT "receipts_player_id_players_id_fk" FOREIGN KEY ("player_id") REFERENCES "public"."players"("id") ON DELETE cascade ON UPDATE no action;