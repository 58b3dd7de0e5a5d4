"""Trains and exports the deep model's adapter."""
