CREATE TABLE `homes` (
	`id` integer PRIMARY KEY AUTOINCREMENT NOT NULL,
	`person_id` integer NOT NULL,
	`house_id` integer NOT NULL,
	`from_year` integer,
	`to_year` integer,
	FOREIGN KEY (`person_id`) REFERENCES `people`(`id`) ON UPDATE no action ON DELETE no action,
	FOREIGN KEY (`house_id`) REFERENCES `houses`(`id`) ON UPDATE no action ON DELETE no action
);
--> statement-breakpoint
CREATE INDEX `homes_by_person` ON `homes` (`person_id`);--> statement-breakpoint
CREATE INDEX `homes_by_house` ON `homes` (`house_id`,`person_id`);--> statement-breakpoint
ALTER TABLE `settings` ADD `present_year` integer;--> statement-breakpoint
-- If someone living would be too old today, as in an old census, the present is the year of the last birth.
UPDATE `settings` SET `present_year` = (
	SELECT max(birth_year) FROM people WHERE NOT is_dead
	HAVING min(birth_year) < strftime('%Y') - 115 AND max(birth_year) < strftime('%Y') + 0
);
