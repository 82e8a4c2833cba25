-- The text is folded before it arrives, and read back from the real tables, so the index neither
-- folds nor stores it.
CREATE VIRTUAL TABLE `search_index` USING fts5(
	`text`,
	tokenize = 'trigram case_sensitive 1',
	content = '',
	contentless_delete = 1
);
