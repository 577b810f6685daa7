ALTER TABLE "players" ADD COLUMN "seen_at" timestamp with time zone;--> statement-breakpoint
CREATE INDEX "players_seen" ON "players" USING btree ("seen_at");--> statement-breakpoint
-- Tells every instance that a player's cached session is out of date. The argument names the column with their id.
CREATE FUNCTION "notify_session_change"() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
	PERFORM pg_notify('sideline_session', to_jsonb(CASE WHEN TG_OP = 'DELETE' THEN OLD ELSE NEW END) ->> TG_ARGV[0]);
	RETURN NULL;
END $$;--> statement-breakpoint
CREATE TRIGGER "session_change" AFTER UPDATE OF "preferences", "app_language" OR DELETE ON "players" FOR EACH ROW EXECUTE FUNCTION "notify_session_change"('id');--> statement-breakpoint
CREATE TRIGGER "session_change" AFTER INSERT OR UPDATE OF "address", "own_address", "uses_own" OR DELETE ON "wallets" FOR EACH ROW EXECUTE FUNCTION "notify_session_change"('player_id');--> statement-breakpoint
CREATE TRIGGER "session_change" AFTER INSERT OR UPDATE OF "active", "switched_at" OR DELETE ON "play_accounts" FOR EACH ROW EXECUTE FUNCTION "notify_session_change"('player_id');--> statement-breakpoint
CREATE TRIGGER "session_change" AFTER INSERT OR UPDATE OF "challenge" ON "safeguards" FOR EACH ROW EXECUTE FUNCTION "notify_session_change"('player_id');--> statement-breakpoint
CREATE TRIGGER "session_change" AFTER INSERT OR UPDATE OR DELETE ON "exclusions" FOR EACH ROW EXECUTE FUNCTION "notify_session_change"('user_id');--> statement-breakpoint
CREATE TRIGGER "session_change" AFTER INSERT OR UPDATE ON "dialogs" FOR EACH ROW EXECUTE FUNCTION "notify_session_change"('key');--> statement-breakpoint
CREATE TRIGGER "session_change" AFTER UPDATE OF "closed" ON "mailboxes" FOR EACH ROW EXECUTE FUNCTION "notify_session_change"('id');--> statement-breakpoint
CREATE TRIGGER "session_change" AFTER INSERT ON "receipts" FOR EACH ROW EXECUTE FUNCTION "notify_session_change"('player_id');--> statement-breakpoint
CREATE TRIGGER "session_change" AFTER INSERT OR UPDATE OF "message_id" ON "live_cards" FOR EACH ROW EXECUTE FUNCTION "notify_session_change"('id');--> statement-breakpoint
-- Wakes the sweep of every instance.
CREATE FUNCTION "notify_activity"() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
	PERFORM pg_notify('sideline_activity', '');
	RETURN NULL;
END $$;--> statement-breakpoint
CREATE TRIGGER "activity" AFTER INSERT ON "notices" FOR EACH STATEMENT EXECUTE FUNCTION "notify_activity"();--> statement-breakpoint
CREATE TRIGGER "activity" AFTER INSERT ON "deposit_cues" FOR EACH STATEMENT EXECUTE FUNCTION "notify_activity"();--> statement-breakpoint
CREATE TRIGGER "activity" AFTER UPDATE OF "seen_at" ON "players" FOR EACH STATEMENT EXECUTE FUNCTION "notify_activity"();
