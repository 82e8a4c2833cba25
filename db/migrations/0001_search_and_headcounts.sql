-- The text is folded before it arrives, and read back from the real tables, so the index neither
-- folds nor stores it.
CREATE VIRTUAL TABLE `search_index` USING fts5(
	`text`,
	tokenize = 'trigram case_sensitive 1',
	content = '',
	contentless_delete = 1
);
--> statement-breakpoint
CREATE TRIGGER `count_arrival` AFTER INSERT ON `people` BEGIN
	INSERT INTO headcounts (family_sort, family, sex, is_dead, is_private, is_housed, headcount)
	VALUES (new.family_sort, new.family, coalesce(new.sex, ''), new.is_dead, new.is_private, new.house_id IS NOT NULL, 1)
	ON CONFLICT DO UPDATE SET headcount = headcount + 1;
END;
--> statement-breakpoint
CREATE TRIGGER `count_departure` AFTER DELETE ON `people` BEGIN
	UPDATE headcounts SET headcount = headcount - 1
	WHERE (family_sort, family, sex, is_dead, is_private, is_housed)
		= (old.family_sort, old.family, coalesce(old.sex, ''), old.is_dead, old.is_private, old.house_id IS NOT NULL);
	DELETE FROM headcounts WHERE family_sort = old.family_sort AND headcount = 0;
END;
--> statement-breakpoint
CREATE TRIGGER `count_change` AFTER UPDATE OF family, family_key, sex, is_dead, is_private, house_id ON `people`
WHEN (old.family_sort, old.family, old.sex, old.is_dead, old.is_private, old.house_id IS NULL)
	IS NOT (new.family_sort, new.family, new.sex, new.is_dead, new.is_private, new.house_id IS NULL)
BEGIN
	INSERT INTO headcounts (family_sort, family, sex, is_dead, is_private, is_housed, headcount)
	VALUES (new.family_sort, new.family, coalesce(new.sex, ''), new.is_dead, new.is_private, new.house_id IS NOT NULL, 1),
		(old.family_sort, old.family, coalesce(old.sex, ''), old.is_dead, old.is_private, old.house_id IS NOT NULL, -1)
	ON CONFLICT DO UPDATE SET headcount = headcount + excluded.headcount;
	DELETE FROM headcounts WHERE family_sort = old.family_sort AND headcount = 0;
END;
