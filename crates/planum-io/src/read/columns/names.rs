//! What the name of a column says about it.

/// For each value of a record the names that its column may have, in lower case and set apart by
/// blanks.
pub(super) type Convention = &'static [&'static str];

pub(super) const POINTS: &[Convention] = &[
    &["x", "y"],
    &["longitude lon long lng", "latitude lat"],
    &["easting east", "northing north"],
];

/// Initials and other languages, which count only when the header has none of [`POINTS`].
pub(super) const POINTS_OTHERWISE: &[Convention] = &[
    &[
        "longitude lon long lng longitud longitudine länge laenge längengrad laengengrad lengte \
         lengtegraad längdgrad længdegrad lengdegrad pituusaste długość dlugosc délka hosszúság \
         boylam bujur долгота довгота μήκος 经度 經度 経度 경도 الطول \
         longtitude oosterlengte dužina dolžina dĺžka ilguma kinhđộ طول אורך देशांतर \
         ลองจิจูด",
        "latitude lat latitud latitudine breite breitengrad breedte breedtegraad breddgrad \
         breddegrad leveysaste szerokość szerokosc šířka szélesség enlem lintang широта πλάτος \
         纬度 緯度 위도 العرض lattitude noorderbreedte širina šírka platuma vĩđộ عرض רוחב \
         अक्षांश ละติจูด",
    ],
    &[
        "easting eastings east e este leste est ost ostwert rechts rechtswert oost öst øst itä \
         восток 东坐标",
        "northing northings north n norte nord nordwert hoch hochwert noord norr pohjoinen север \
         北坐标",
    ],
    &["lo", "la"],
    &["rw", "hw"],
    &["abscissa abscisse abscisa ascissa х", "ordinate ordonnée ordenada ordinata у"],
];

pub(super) const RECTANGLES: &[Convention] = &[
    &["x0", "y0", "x1", "y1"],
    &["x1", "y1", "x2", "y2"],
    &["xmin minx", "ymin miny", "xmax maxx", "ymax maxy"],
    &["left", "bottom", "right", "top"],
    &["west", "south", "east", "north"],
];

/// Names of heights, the surest first.
const HEIGHTS: [&str; 3] = [
    "z zcoord zcoordinate coordz pointz posz",
    "elevation elev ele altitude alt elevación elevacion élévation elevação altitud altitudine cota \
     quota höhe hoehe hoogte höjd høyde højde korkeus wysokość výška высота 高程 海拔 標高 고도",
    "height h rl altura altezza hauteur",
];

/// Words for what is counted, measured or numbered, and is no place.
const QUANTITIES: &str = "id fid objectid index idx no nr num number count total code zip postcode \
    year month day date time timestamp age population pop inhabitants households area length width \
    depth weight mass size volume radius diameter distance angle bearing azimuth speed value amount \
    price cost income sales revenue score rank rating rate percent density temperature temp \
    pressure humidity rainfall precipitation magnitude capacity floors población poblacion \
    habitantes habitants einwohner bevölkerung popolazione população inwoners население 人口 jahr \
    año année anno fläche superficie tiefe profundidad profondeur temperatur temperatura";

/// Words that name an axis without saying of what.
const AXES: &str = "col column field var dim dimension axis coord coordinate pos position \
    component comp pc pca umap tsne sne mds feature first second horizontal vertical";

const UNITS: &str =
    "m km cm mm um µm ft in px ° deg degrees degrees_east degrees_north metres meters";

fn is_among(word: &str, list: &str) -> bool {
    list.split(' ').any(|known| known == word)
}

pub(crate) fn is_unit(cell: &str) -> bool {
    is_among(&cell.to_lowercase(), UNITS)
}

/// Whether GDAL, QGIS, GeoPandas or PostGIS give this name to the column of geometries.
pub(crate) fn is_geometry(cell: &str) -> bool {
    let name = Name::new(cell);
    let is_usual = name.is("wkt geometry geom thegeom wktgeom wkbgeometry shape stastext stasewkt");
    is_usual || name.words.last().is_some_and(|word| is_among(word, "wkt ewkt"))
}

/// The columns of the surest kind that a header offers for heights.
pub(crate) fn height_columns(header: &[impl AsRef<str>]) -> Vec<usize> {
    let names: Vec<Name> = header.iter().map(|cell| Name::new(cell.as_ref())).collect();
    let named = |aliases: &&str| (0..names.len()).filter(|&i| names[i].is(aliases)).collect();
    // Beside a width, a height is the size of a thing.
    let is_sized = names.iter().any(|name| name.is("width w"));
    let kinds = if is_sized { &HEIGHTS[..2] } else { &HEIGHTS[..] };
    kinds.iter().map(named).find(|places: &Vec<usize>| !places.is_empty()).unwrap_or_default()
}

/// What a column sets apart in a table of corners.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Grouping {
    Rings,
    Areas,
    /// Rings, or areas if another column names the rings.
    Id,
}

pub(crate) fn grouping(cell: &str) -> Option<Grouping> {
    let name = Name::new(cell);
    let is_per_corner = name.contains("index order corner point node") && !name.is("ringindex");
    if is_per_corner {
        None
    } else if name.contains("ring ringid part partid hole piece loop contour path subid") {
        Some(Grouping::Rings)
    } else if name.contains(
        "polygon polygonid poly polyid feature featureid fid objectid shape shapeid zone parcel \
         plot region district name",
    ) {
        Some(Grouping::Areas)
    } else {
        name.contains("id gid group").then_some(Grouping::Id)
    }
}

/// The virama joins the consonants of a Devanagari word, but is no letter to Unicode.
fn is_in_word(symbol: char) -> bool {
    symbol.is_alphanumeric() || symbol == '\u{94d}'
}

/// Whether two names differ only in that the first says x where the second says y, as `px` and `py`
/// do, or `gpslon` and `gpslat`.
pub(crate) fn are_x_and_y(first: &str, second: &str) -> bool {
    let [first, second] = [first, second].map(|cell| Name::new(cell).joined);
    let axes = [("x", "y"), ("lon", "lat"), ("long", "lat"), ("lng", "lat"), ("east", "north")];
    axes.iter().any(|(x, y)| {
        let mut splits =
            first.match_indices(x).map(|(at, _)| (&first[..at], &first[at + x.len()..]));
        splits.any(|(before, after)| second == format!("{before}{y}{after}"))
    })
}

/// The name of a column as lower-case words, without a unit.
pub(super) struct Name {
    words: Vec<String>,
    joined: String,
}

impl Name {
    pub(super) fn new(cell: &str) -> Self {
        let mut spaced = String::new();
        let mut previous = ' ';
        for symbol in cell.chars().take_while(|symbol| !"([（".contains(*symbol)).take(80) {
            let begins_hump = symbol.is_uppercase() && previous.is_lowercase();
            if !is_in_word(symbol) || begins_hump {
                spaced.push(' ');
            }
            spaced.extend(symbol.to_lowercase().filter(|&lower| is_in_word(lower)));
            previous = symbol;
        }
        let spaced = spaced.replace("coord", " coord");
        let words: Vec<String> = spaced.split_whitespace().map(str::to_owned).collect();
        Self { joined: words.concat(), words }
    }

    pub(super) fn is_exactly(&self, aliases: &str) -> bool {
        is_among(&self.joined, aliases)
    }

    /// As in `elev` or `elev_m`.
    pub(super) fn is(&self, aliases: &str) -> bool {
        let has_unit =
            matches!(&self.words[..], [name, unit] if is_among(name, aliases) && is_unit(unit));
        self.is_exactly(aliases) || has_unit
    }

    /// As in `POINT_X` or `decimalLongitude`; longer texts are prose.
    pub(super) fn contains(&self, aliases: &str) -> bool {
        let has_word = self.words.iter().any(|word| is_among(word, aliases));
        self.is_exactly(aliases) || (has_word && self.words.len() <= 3)
    }

    /// Like `contains`, but the initial in `e_mail` or `n_visits` does not count; `UTM_E` does.
    pub(super) fn spells_out(&self, aliases: &str) -> bool {
        let is_other_word = |word: &String| !is_among(word, aliases);
        let mut others = self.words.iter().filter(|word| is_other_word(word));
        let is_qualified = others.all(|word| is_among(word, "utm grid coord coordinate local"));
        let has_long_word = self.words.iter().any(|word| word.len() > 3 && !is_other_word(word));
        let has_short_word = self.contains("lat lon lng");
        self.contains(aliases) && (is_qualified || has_long_word || has_short_word)
    }

    pub(super) fn is_quantity(&self) -> bool {
        let says = |word: &String| {
            let word = word.trim_end_matches(char::is_numeric);
            is_among(word, QUANTITIES) || HEIGHTS.iter().any(|names| is_among(word, names))
        };
        self.words.iter().any(says)
    }

    /// As in `u`, `V2` or `dim_1`.
    pub(super) fn is_neutral(&self) -> bool {
        self.words.iter().all(|word| {
            let word = word.trim_end_matches(char::is_numeric);
            (word.is_ascii() && word.len() <= 2) || is_among(word, AXES)
        })
    }
}
