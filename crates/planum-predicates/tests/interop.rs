//! Each feature on its own.

#[cfg(feature = "geo-types")]
#[test]
fn geo_types_go_in_and_come_out() {
    use planum_predicates::{Point, Rect, convex_hull};

    let line = geo_types::LineString::from(vec![(0, 0), (1, 1), (4, 0), (0, 3)]);
    assert_eq!(convex_hull(line.coords()), Ok(vec![0, 2, 3]));
    assert_eq!(convex_hull(line.points()), Ok(vec![0, 2, 3]));
    assert!(convex_hull([geo_types::Point::new(f32::NAN, 0.0)]).is_err());

    let point = Point::new(0.1, -5e-324);
    assert_eq!(geo_types::Point::from(point).x_y(), (0.1, -5e-324));
    assert_eq!(Point::from(geo_types::Coord::from(point)), point);
    let rect = Rect::new(0.0, 1.0, 2.0, 3.0);
    assert_eq!(geo_types::Rect::from(rect).max().x_y(), (2.0, 3.0));
    assert_eq!(Rect::from(geo_types::Rect::new((2, 1), (0, 3))), rect);
}

#[cfg(feature = "mint")]
#[test]
fn mint_goes_in_and_comes_out() {
    use mint::{Point2, Vector2};
    use planum_predicates::{Point, convex_hull};

    let pairs = [[0.0f32, 0.0], [1.0, 1.0], [4.0, 0.0], [0.0, 3.0]];
    assert_eq!(convex_hull(pairs.map(Point2::from)), Ok(vec![0, 2, 3]));
    assert_eq!(convex_hull(pairs.map(Vector2::from).iter()), Ok(vec![0, 2, 3]));
    let point = Point::from(Point2 { x: 1, y: 2 });
    assert_eq!(Vector2::from(point), Vector2 { x: 1.0, y: 2.0 });
}

#[cfg(feature = "serde")]
#[test]
fn serde_validates_on_the_way_in() {
    use planum_predicates::{Point, Rect};
    use serde::Deserialize;
    use serde::de::value::{Error, SeqDeserializer};

    let shapes = (Point::new(0.1, 5e-324), Rect::new(0.0, 1.0, 0.0, 3.0));
    let json = serde_json::to_string(&shapes).unwrap();
    assert_eq!(json, "[[0.1,5e-324],[0.0,1.0,0.0,3.0]]");
    assert_eq!(serde_json::from_str::<(Point, Rect)>(&json).unwrap(), shapes);

    // JSON cannot say NaN, but binary formats can.
    let floats = |values: Vec<f64>| SeqDeserializer::<_, Error>::new(values.into_iter());
    let error = Point::deserialize(floats(vec![0.0, f64::NAN])).unwrap_err();
    assert_eq!(error.to_string(), "the point (0.0, NaN) is not finite");
    assert!(Rect::deserialize(floats(vec![0.0, 0.0, f64::INFINITY, 1.0])).is_err());
    assert!(Rect::deserialize(floats(vec![2.0, 0.0, 1.0, 1.0])).is_err());
}
