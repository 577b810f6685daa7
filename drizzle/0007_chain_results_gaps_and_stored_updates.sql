CREATE TABLE "deposit_gaps" (
	"id" bigserial PRIMARY KEY NOT NULL,
	"from_block" bigint NOT NULL,
	"to_block" bigint NOT NULL,
	"reported_at" timestamp with time zone,
	"due_at" timestamp with time zone DEFAULT now() NOT NULL
);
--> statement-breakpoint
CREATE TABLE "alerts" (
	"id" text PRIMARY KEY NOT NULL
);
--> statement-breakpoint
CREATE TABLE "stored_updates" (
	"id" bigint PRIMARY KEY NOT NULL,
	"sealed" text NOT NULL,
	"key_version" integer NOT NULL,
	"stored_at" timestamp with time zone DEFAULT now() NOT NULL,
	"recoveries" integer DEFAULT 0 NOT NULL,
	"due_at" timestamp with time zone DEFAULT now() NOT NULL
);
--> statement-breakpoint
ALTER TABLE "bets" ADD COLUMN "result_source" text DEFAULT 'index' NOT NULL;--> statement-breakpoint
ALTER TABLE "transactions" ADD COLUMN "grant_id" bigint;