CREATE TABLE `houses` (
	`id` integer PRIMARY KEY AUTOINCREMENT NOT NULL,
	`name` text NOT NULL
);
--> statement-breakpoint
CREATE TABLE `people` (
	`id` integer PRIMARY KEY AUTOINCREMENT NOT NULL,
	`name` text NOT NULL,
	`houseId` integer NOT NULL,
	FOREIGN KEY (`houseId`) REFERENCES `houses`(`id`) ON UPDATE no action ON DELETE no action
);
