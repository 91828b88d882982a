"""The hidden classes of sun.* that Android lets apps reach."""
