"""Read one captured answer as the number, choice or results that its question asks for."""
