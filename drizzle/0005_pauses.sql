CREATE TABLE "implementations" (
	"name" text PRIMARY KEY NOT NULL,
	"address" text
);
--> statement-breakpoint
CREATE TABLE "pauses" (
	"reason" text PRIMARY KEY NOT NULL,
	"since" timestamp with time zone NOT NULL
);
--> statement-breakpoint
ALTER TABLE "notices" ADD COLUMN "queued_at" timestamp with time zone DEFAULT now() NOT NULL;