DROP INDEX "transactions_one_per_nonce";--> statement-breakpoint
ALTER TABLE "transactions" ALTER COLUMN "player_id" DROP NOT NULL;--> statement-breakpoint
ALTER TABLE "transactions" ADD COLUMN "chain_id" integer DEFAULT 137 NOT NULL;--> statement-breakpoint
ALTER TABLE "transactions" ADD COLUMN "wallet_refused" boolean DEFAULT false NOT NULL;--> statement-breakpoint
CREATE UNIQUE INDEX "transactions_one_per_nonce" ON "transactions" USING btree ("chain_id","sender","nonce");