//! Colours and line widths.

/// A colour, as red, green and blue.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Colour(pub u8, pub u8, pub u8);

impl Colour {
    /// Nearly black.
    pub const INK: Self = Self(0x22, 0x2b, 0x38);
    /// For what stays in the background.
    pub const GREY: Self = Self(0xa8, 0xb0, 0xba);

    /// Well-separated colours, which repeat after seven: blue, red, green, amber, and so on.
    pub const fn palette(index: usize) -> Self {
        let colours: [u32; 7] =
            [0x1f6fb5, 0xd4462a, 0x1a9468, 0xe09a14, 0x8a52b8, 0x2aa9c4, 0xc45a92];
        let [_, red, green, blue] = colours[index % colours.len()].to_be_bytes();
        Self(red, green, blue)
    }
}

/// How shapes are drawn: lines and dots in a colour, and areas in a tint of it.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Style {
    pub(super) colour: Colour,
    pub(super) width: f64,
    pub(super) opacity: f64,
}

impl Style {
    /// Lines one pixel wide and a light fill.
    pub const fn new(colour: Colour) -> Self {
        Self { colour, width: 1.0, opacity: 0.15 }
    }

    /// The width of lines in pixels. Dots grow with it.
    #[must_use]
    pub const fn width(self, width: f64) -> Self {
        Self { width, ..self }
    }

    /// The opacity of areas, from 0 to 1.
    #[must_use]
    pub const fn fill(self, opacity: f64) -> Self {
        Self { opacity, ..self }
    }
}

impl From<Colour> for Style {
    fn from(colour: Colour) -> Self {
        Self::new(colour)
    }
}
