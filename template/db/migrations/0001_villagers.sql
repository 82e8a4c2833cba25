-- The first rows of every new database. `npm run migration -- --custom` makes an empty file for SQL like this.
INSERT INTO houses (name) VALUES ('Mill House'), ('Ty Gwyn'), ('Old School'), ('River Cottage');
--> statement-breakpoint
INSERT INTO people (name, houseId) VALUES
  ('Gareth', 1), ('Sian', 1), ('Nia', 1), ('Rhys', 1), ('Megan', 1), ('Owen', 2), ('Carys', 2), ('Huw', 3);
