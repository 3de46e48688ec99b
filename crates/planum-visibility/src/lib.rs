//! Art-gallery guards, ray shooting and visibility in simple polygons.
