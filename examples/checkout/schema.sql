CREATE TABLE stock (item text PRIMARY KEY, units int NOT NULL);
CREATE TABLE orders (
  id uuid PRIMARY KEY DEFAULT gen_random_uuid(),
  customer text NOT NULL,
  key text NOT NULL,
  item text NOT NULL REFERENCES stock,
  status text NOT NULL DEFAULT 'pending',
  UNIQUE (customer, key)
);
