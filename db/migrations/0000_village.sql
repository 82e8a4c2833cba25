CREATE TABLE `event_facts` (
	`event_id` integer NOT NULL,
	`fact` text NOT NULL,
	`is_changed` integer DEFAULT false NOT NULL,
	PRIMARY KEY(`event_id`, `fact`),
	FOREIGN KEY (`event_id`) REFERENCES `events`(`id`) ON UPDATE no action ON DELETE no action
);
--> statement-breakpoint
CREATE INDEX `event_facts_by_fact` ON `event_facts` (`fact`,`event_id`);--> statement-breakpoint
CREATE TABLE `event_people` (
	`event_id` integer NOT NULL,
	`person_id` integer NOT NULL,
	`position` integer NOT NULL,
	`is_named` integer DEFAULT false NOT NULL,
	`is_private` integer DEFAULT false NOT NULL,
	PRIMARY KEY(`event_id`, `person_id`),
	FOREIGN KEY (`event_id`) REFERENCES `events`(`id`) ON UPDATE no action ON DELETE no action
);
--> statement-breakpoint
CREATE INDEX `event_people_by_person` ON `event_people` (`person_id`,`event_id`);--> statement-breakpoint
CREATE TABLE `events` (
	`id` integer PRIMARY KEY AUTOINCREMENT NOT NULL,
	`at` text NOT NULL,
	`story` text NOT NULL,
	`edits` text NOT NULL,
	`stands` integer NOT NULL
);
--> statement-breakpoint
CREATE TABLE `headcounts` (
	`id` integer PRIMARY KEY NOT NULL,
	`family_sort` text NOT NULL,
	`family` text NOT NULL,
	`sex` text NOT NULL,
	`is_dead` integer DEFAULT false NOT NULL,
	`is_private` integer DEFAULT false NOT NULL,
	`is_housed` integer DEFAULT false NOT NULL,
	`house_id` integer GENERATED ALWAYS AS (nullif(is_housed, 0)) VIRTUAL,
	`headcount` integer NOT NULL
);
--> statement-breakpoint
CREATE UNIQUE INDEX `headcounts_by_sort` ON `headcounts` (`family_sort`,`family`,`sex`,`is_dead`,`is_private`,`is_housed`);--> statement-breakpoint
CREATE TABLE `houses` (
	`id` integer PRIMARY KEY AUTOINCREMENT NOT NULL,
	`street_id` integer NOT NULL,
	`number` integer,
	`name` text,
	`number_sort` integer GENERATED ALWAYS AS (coalesce(number, 9999999999)) VIRTUAL,
	FOREIGN KEY (`street_id`) REFERENCES `streets`(`id`) ON UPDATE no action ON DELETE no action
);
--> statement-breakpoint
CREATE INDEX `houses_by_street` ON `houses` (`street_id`,`number_sort`);--> statement-breakpoint
CREATE INDEX `houses_by_number` ON `houses` (`number_sort`);--> statement-breakpoint
CREATE TABLE `marriages` (
	`id` integer PRIMARY KEY AUTOINCREMENT NOT NULL,
	`first_id` integer NOT NULL,
	`second_id` integer NOT NULL,
	`year` integer,
	`ended_by` text,
	`end_year` integer,
	FOREIGN KEY (`first_id`) REFERENCES `people`(`id`) ON UPDATE no action ON DELETE no action,
	FOREIGN KEY (`second_id`) REFERENCES `people`(`id`) ON UPDATE no action ON DELETE no action
);
--> statement-breakpoint
CREATE INDEX `marriages_by_first` ON `marriages` (`first_id`);--> statement-breakpoint
CREATE INDEX `marriages_by_second` ON `marriages` (`second_id`);--> statement-breakpoint
CREATE TABLE `parentage` (
	`id` integer PRIMARY KEY AUTOINCREMENT NOT NULL,
	`child_id` integer NOT NULL,
	`parent_id` integer NOT NULL,
	FOREIGN KEY (`child_id`) REFERENCES `people`(`id`) ON UPDATE no action ON DELETE no action,
	FOREIGN KEY (`parent_id`) REFERENCES `people`(`id`) ON UPDATE no action ON DELETE no action
);
--> statement-breakpoint
CREATE UNIQUE INDEX `parentage_by_child` ON `parentage` (`child_id`,`parent_id`);--> statement-breakpoint
CREATE INDEX `parentage_by_parent` ON `parentage` (`parent_id`,`child_id`);--> statement-breakpoint
CREATE TABLE `people` (
	`id` integer PRIMARY KEY AUTOINCREMENT NOT NULL,
	`name` text NOT NULL,
	`family` text NOT NULL,
	`sex` text,
	`birth_year` integer,
	`death_year` integer,
	`is_dead` integer DEFAULT false NOT NULL,
	`is_private` integer DEFAULT false NOT NULL,
	`house_id` integer,
	`last_house_id` integer,
	`name_key` text NOT NULL,
	`family_key` text NOT NULL,
	`family_sort` text GENERATED ALWAYS AS (iif(family_key = '', char(1114111), family_key)) VIRTUAL,
	`oldest_sort` integer GENERATED ALWAYS AS (coalesce(birth_year, 9999999999)) VIRTUAL,
	`youngest_sort` integer GENERATED ALWAYS AS (coalesce(-birth_year, 9999999999)) VIRTUAL,
	FOREIGN KEY (`house_id`) REFERENCES `houses`(`id`) ON UPDATE no action ON DELETE no action,
	FOREIGN KEY (`last_house_id`) REFERENCES `houses`(`id`) ON UPDATE no action ON DELETE no action
);
--> statement-breakpoint
CREATE INDEX `people_by_house` ON `people` (`house_id`);--> statement-breakpoint
CREATE INDEX `people_with_no_house` ON `people` (`house_id`,`is_dead`) WHERE house_id is null;--> statement-breakpoint
CREATE INDEX `people_by_last_house` ON `people` (`last_house_id`) WHERE last_house_id is not null;--> statement-breakpoint
CREATE INDEX `people_by_name` ON `people` (`name_key`);--> statement-breakpoint
CREATE INDEX `people_by_name_desc` ON `people` (name_key desc);--> statement-breakpoint
CREATE INDEX `people_by_name_family` ON `people` (`name_key`,`family_sort`,`id`,`birth_year`);--> statement-breakpoint
CREATE INDEX `people_by_oldest` ON `people` (`oldest_sort`,`id`,`is_dead`);--> statement-breakpoint
CREATE INDEX `people_by_youngest` ON `people` (`youngest_sort`,`id`,`is_dead`);--> statement-breakpoint
CREATE INDEX `people_by_family` ON `people` (`family_sort`);--> statement-breakpoint
CREATE INDEX `people_by_family_name` ON `people` (`family_sort`,`name_key`,`id`,`birth_year`);--> statement-breakpoint
CREATE INDEX `people_by_family_name_desc` ON `people` (`family_sort`,name_key desc);--> statement-breakpoint
CREATE INDEX `people_by_family_oldest` ON `people` (`family_sort`,`oldest_sort`);--> statement-breakpoint
CREATE INDEX `people_by_family_youngest` ON `people` (`family_sort`,`youngest_sort`);--> statement-breakpoint
CREATE INDEX `people_by_family_desc` ON `people` (family_key desc);--> statement-breakpoint
CREATE INDEX `people_by_family_desc_name` ON `people` (family_key desc,`name_key`);--> statement-breakpoint
CREATE TABLE `settings` (
	`id` integer PRIMARY KEY NOT NULL,
	`name` text NOT NULL,
	`edition` integer NOT NULL
);
--> statement-breakpoint
CREATE TABLE `streets` (
	`id` integer PRIMARY KEY AUTOINCREMENT NOT NULL,
	`name` text NOT NULL,
	`name_key` text NOT NULL,
	`plot` integer NOT NULL
);
--> statement-breakpoint
CREATE INDEX `streets_by_name` ON `streets` (`name_key`);--> statement-breakpoint
CREATE UNIQUE INDEX `streets_by_plot` ON `streets` (`plot`);