"""Cross-sections: centroid, second moments, principal axes, ellipse and kern."""
