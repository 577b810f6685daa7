DROP INDEX "transactions_due";--> statement-breakpoint
ALTER TABLE "transactions" ADD COLUMN "batch_id" bigint;--> statement-breakpoint
CREATE INDEX "transactions_by_batch" ON "transactions" USING btree ("batch_id") WHERE batch_id is not null;--> statement-breakpoint
CREATE INDEX "transactions_due" ON "transactions" USING btree ("due_at") WHERE state in ('queued', 'batched', 'sent', 'mined');