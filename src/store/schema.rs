//! The migrations. The schema's version is the number of them that a database has had, so a released one never changes.

use super::exchange::Failure;

pub(super) struct Migration {
    pub(super) sqlite: &'static str,
    pub(super) postgres: &'static str,
}

/// `crossout_usage` is kept up by triggers, so that a new record needs no count of the others.
///
/// Restoring an older backup of PostgreSQL drops only what that has. So nothing of a later migration may keep an earlier
/// table from being dropped, as a foreign key would, and each must expect to find its own tables and functions there.
const MIGRATIONS: &[Migration] = &[Migration {
    sqlite: "
        CREATE TABLE crossout_groups (
            id TEXT PRIMARY KEY, version INTEGER NOT NULL, expires INTEGER NOT NULL, room INTEGER NOT NULL, sealed BLOB NOT NULL
        ) STRICT;
        CREATE INDEX crossout_groups_by_expiry ON crossout_groups (expires);
        CREATE TABLE crossout_usage (records INTEGER NOT NULL, bytes INTEGER NOT NULL) STRICT;
        INSERT INTO crossout_usage VALUES (0, 0);
        CREATE TRIGGER crossout_added AFTER INSERT ON crossout_groups
            BEGIN UPDATE crossout_usage SET records = records + 1, bytes = bytes + new.room; END;
        CREATE TRIGGER crossout_erased AFTER DELETE ON crossout_groups
            BEGIN UPDATE crossout_usage SET records = records - 1, bytes = bytes - old.room; END;",
    postgres: "
        CREATE TABLE crossout_groups (
            id TEXT PRIMARY KEY, version BIGINT NOT NULL, expires BIGINT NOT NULL, room BIGINT NOT NULL, sealed BYTEA NOT NULL
        );
        CREATE INDEX crossout_groups_by_expiry ON crossout_groups (expires);
        CREATE TABLE crossout_usage (records BIGINT NOT NULL, bytes BIGINT NOT NULL);
        INSERT INTO crossout_usage VALUES (0, 0);
        CREATE FUNCTION crossout_count() RETURNS trigger LANGUAGE plpgsql SET search_path FROM CURRENT AS $$ BEGIN
            IF TG_OP = 'INSERT' THEN UPDATE crossout_usage SET records = records + 1, bytes = bytes + NEW.room;
            ELSE UPDATE crossout_usage SET records = records - 1, bytes = bytes - OLD.room;
            END IF;
            RETURN NULL;
        END $$;
        CREATE TRIGGER crossout_counted AFTER INSERT OR DELETE ON crossout_groups
            FOR EACH ROW EXECUTE FUNCTION crossout_count();",
}, Migration {
    // A record's `room` is its size, and follows it.
    sqlite: "
        CREATE TRIGGER crossout_resized AFTER UPDATE OF room ON crossout_groups WHEN new.room != old.room
            BEGIN UPDATE crossout_usage SET bytes = bytes + new.room - old.room; END;
        UPDATE crossout_groups SET room = length(sealed);",
    postgres: "
        LOCK TABLE crossout_groups IN SHARE ROW EXCLUSIVE MODE;
        UPDATE crossout_groups SET room = length(sealed);
        CREATE OR REPLACE FUNCTION crossout_resize() RETURNS trigger LANGUAGE plpgsql SET search_path FROM CURRENT AS $$ BEGIN
            UPDATE crossout_usage SET bytes = bytes + NEW.room - OLD.room;
            RETURN NULL;
        END $$;
        CREATE TRIGGER crossout_resized AFTER UPDATE OF room ON crossout_groups
            FOR EACH ROW WHEN (NEW.room != OLD.room) EXECUTE FUNCTION crossout_resize();",
}, Migration {
    // A photo is never changed: another takes its place. It goes with its group.
    sqlite: "
        CREATE TABLE crossout_photos (
            group_id TEXT NOT NULL, id TEXT NOT NULL, room INTEGER NOT NULL, sealed BLOB NOT NULL, PRIMARY KEY (group_id, id)
        ) STRICT;
        CREATE TRIGGER crossout_photo_added AFTER INSERT ON crossout_photos
            BEGIN UPDATE crossout_usage SET bytes = bytes + new.room; END;
        CREATE TRIGGER crossout_photo_erased AFTER DELETE ON crossout_photos
            BEGIN UPDATE crossout_usage SET bytes = bytes - old.room; END;
        CREATE TRIGGER crossout_photos_follow AFTER DELETE ON crossout_groups
            BEGIN DELETE FROM crossout_photos WHERE group_id = old.id; END;",
    postgres: "
        CREATE TABLE IF NOT EXISTS crossout_photos (
            group_id TEXT NOT NULL, id TEXT NOT NULL, room BIGINT NOT NULL, sealed BYTEA NOT NULL, PRIMARY KEY (group_id, id)
        );
        DROP FUNCTION IF EXISTS crossout_count_photo, crossout_erase_photos CASCADE;
        DELETE FROM crossout_photos WHERE group_id NOT IN (SELECT id FROM crossout_groups);
        CREATE FUNCTION crossout_count_photo() RETURNS trigger LANGUAGE plpgsql SET search_path FROM CURRENT AS $$ BEGIN
            UPDATE crossout_usage SET bytes = bytes + CASE TG_OP WHEN 'INSERT' THEN NEW.room ELSE -OLD.room END;
            RETURN NULL;
        END $$;
        CREATE TRIGGER crossout_photo_counted AFTER INSERT OR DELETE ON crossout_photos
            FOR EACH ROW EXECUTE FUNCTION crossout_count_photo();
        CREATE FUNCTION crossout_erase_photos() RETURNS trigger LANGUAGE plpgsql SET search_path FROM CURRENT AS $$ BEGIN
            DELETE FROM crossout_photos WHERE group_id = OLD.id;
            RETURN NULL;
        END $$;
        CREATE TRIGGER crossout_photos_follow AFTER DELETE ON crossout_groups
            FOR EACH ROW EXECUTE FUNCTION crossout_erase_photos();",
}, Migration {
    // Each table gets a key, which logical replication needs, and which keeps a restore from doubling its rows.
    // A host that publishes the tables over HTTP logs in as one role and acts as another, and the policy shuts that out.
    sqlite: "",
    postgres: "
        LOCK TABLE crossout_groups, crossout_photos IN SHARE ROW EXCLUSIVE MODE;
        TRUNCATE crossout_usage, crossout_schema;
        ALTER TABLE crossout_usage ADD COLUMN is_only BOOLEAN PRIMARY KEY DEFAULT true CHECK (is_only);
        INSERT INTO crossout_usage
            SELECT count(*), coalesce(sum(room), 0) + (SELECT coalesce(sum(room), 0) FROM crossout_photos)
            FROM crossout_groups;
        ALTER TABLE crossout_schema ADD PRIMARY KEY (version);
        INSERT INTO crossout_schema VALUES (1), (2), (3);
        DO $$ DECLARE name TEXT; BEGIN
            FOREACH name IN ARRAY ARRAY['crossout_groups', 'crossout_photos', 'crossout_usage', 'crossout_schema'] LOOP
                EXECUTE format('ALTER TABLE %I ENABLE ROW LEVEL SECURITY', name);
                EXECUTE format('DROP POLICY IF EXISTS crossout_logged_in ON %I', name);
                EXECUTE format('CREATE POLICY crossout_logged_in ON %I USING (current_user = session_user)', name);
            END LOOP;
        END $$;",
}, Migration {
    sqlite: "
        ALTER TABLE crossout_groups ADD COLUMN receipt_id TEXT;
        ALTER TABLE crossout_groups ADD COLUMN receipt_expires INTEGER;
        ALTER TABLE crossout_groups ADD COLUMN receipt BLOB;
        CREATE UNIQUE INDEX crossout_groups_by_receipt ON crossout_groups (receipt_id) WHERE receipt_id IS NOT NULL;",
    postgres: "
        ALTER TABLE crossout_groups ADD COLUMN receipt_id TEXT, ADD COLUMN receipt_expires BIGINT, ADD COLUMN receipt BYTEA;
        CREATE UNIQUE INDEX crossout_groups_by_receipt ON crossout_groups (receipt_id) WHERE receipt_id IS NOT NULL;",
}, Migration {
    sqlite: "
        CREATE TABLE crossout_outbox (id TEXT PRIMARY KEY, due INTEGER NOT NULL, tries INTEGER NOT NULL, body BLOB NOT NULL) STRICT;
        CREATE INDEX crossout_outbox_by_due ON crossout_outbox (due);",
    postgres: "
        DROP TABLE IF EXISTS crossout_outbox;
        CREATE TABLE crossout_outbox (id TEXT PRIMARY KEY, due BIGINT NOT NULL, tries BIGINT NOT NULL, body BYTEA NOT NULL);
        CREATE INDEX crossout_outbox_by_due ON crossout_outbox (due);
        ALTER TABLE crossout_outbox ENABLE ROW LEVEL SECURITY;
        CREATE POLICY crossout_logged_in ON crossout_outbox USING (current_user = session_user);",
}];

/// To be run, with the two below, under a lock that keeps other replicas out.
pub(super) const PREPARE: &str = "CREATE TABLE IF NOT EXISTS crossout_schema (version BIGINT NOT NULL)";
pub(super) const VERSION: &str = "SELECT coalesce(max(version), 0) FROM crossout_schema";

/// The script that brings a database of this version up to date. It is empty if there is nothing to do.
pub(super) fn upgrade(version: i64, dialect: fn(&Migration) -> &'static str) -> Result<String, Failure> {
    let pending = usize::try_from(version).ok().and_then(|done| MIGRATIONS.get(done..)).ok_or(Failure::TooNew)?;
    let step = |(migration, number)| format!("{} INSERT INTO crossout_schema VALUES ({number});", dialect(migration));
    Ok(pending.iter().zip(version + 1..).map(step).collect::<Vec<_>>().join("\n"))
}
