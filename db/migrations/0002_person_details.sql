ALTER TABLE `people` ADD `suffix` text;--> statement-breakpoint
ALTER TABLE `people` ADD `surname_first` integer DEFAULT false NOT NULL;--> statement-breakpoint
ALTER TABLE `people` ADD `birth_date` text;--> statement-breakpoint
ALTER TABLE `people` ADD `death_date` text;--> statement-breakpoint
ALTER TABLE `people` ADD `birthplace` text;--> statement-breakpoint
ALTER TABLE `people` ADD `occupation` text;--> statement-breakpoint
ALTER TABLE `people` ADD `clerk_notes` text;--> statement-breakpoint
ALTER TABLE `people` ADD `birthplace_key` text;--> statement-breakpoint
ALTER TABLE `people` ADD `occupation_key` text;--> statement-breakpoint
CREATE INDEX `people_by_birthplace` ON `people` (`birthplace_key`) WHERE birthplace_key is not null;--> statement-breakpoint
CREATE INDEX `people_by_occupation` ON `people` (`occupation_key`) WHERE occupation_key is not null;