//! Heat price and solar fraction over every area and volume, and the cheapest plant.
