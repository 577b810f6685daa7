CREATE TABLE "connect_links" (
	"id" text PRIMARY KEY NOT NULL,
	"user_id" bigint NOT NULL,
	"language" text NOT NULL,
	"made_at" timestamp with time zone NOT NULL,
	"address" text,
	"mac" text NOT NULL,
	CONSTRAINT "connect_links_userId_unique" UNIQUE("user_id")
);
--> statement-breakpoint
ALTER TABLE "wallets" ALTER COLUMN "address" DROP NOT NULL;--> statement-breakpoint
ALTER TABLE "wallets" ALTER COLUMN "sealed_key" DROP NOT NULL;--> statement-breakpoint
ALTER TABLE "bets" ADD COLUMN "own_address" text;--> statement-breakpoint
ALTER TABLE "cashouts" ADD COLUMN "own_address" text;--> statement-breakpoint
ALTER TABLE "cashouts" ADD COLUMN "wallet_problem" text;--> statement-breakpoint
ALTER TABLE "cashouts" ADD COLUMN "handed_out_at" timestamp with time zone;--> statement-breakpoint
ALTER TABLE "claims" ADD COLUMN "own_address" text;--> statement-breakpoint
ALTER TABLE "claims" ADD COLUMN "wallet_problem" text;--> statement-breakpoint
ALTER TABLE "orders" ADD COLUMN "in_own_wallet" boolean DEFAULT false NOT NULL;--> statement-breakpoint
ALTER TABLE "orders" ADD COLUMN "handed_out_at" timestamp with time zone;--> statement-breakpoint
ALTER TABLE "quotes" ADD COLUMN "own_address" text;--> statement-breakpoint
ALTER TABLE "quotes" ADD COLUMN "wallet_problem" text;--> statement-breakpoint
ALTER TABLE "call_cards" ADD COLUMN "own_address" text;--> statement-breakpoint
ALTER TABLE "call_cards" ADD COLUMN "wallet_problem" text;--> statement-breakpoint
ALTER TABLE "transactions" ADD COLUMN "own_address" text;--> statement-breakpoint
ALTER TABLE "transactions" ADD COLUMN "handed_out_at" timestamp with time zone;--> statement-breakpoint
ALTER TABLE "wallets" ADD COLUMN "own_address" text;--> statement-breakpoint
ALTER TABLE "wallets" ADD COLUMN "sealed_own_address" text;--> statement-breakpoint
ALTER TABLE "wallets" ADD COLUMN "uses_own" boolean DEFAULT false NOT NULL;--> statement-breakpoint
ALTER TABLE "wallets" ADD CONSTRAINT "wallets_ownAddress_unique" UNIQUE("own_address");