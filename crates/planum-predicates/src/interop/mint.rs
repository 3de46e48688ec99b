use crate::{Point, ToPoint};
use mint::{IntoMint, Point2, Vector2};

macro_rules! convert {
    ($name:ident) => {
        /// With the feature `mint`.
        impl<T: Copy + Into<f64>> ToPoint for $name<T> {
            #[inline]
            fn to_point(&self) -> Point {
                (self.x, self.y).to_point()
            }
        }

        impl<T: Copy + Into<f64>> From<$name<T>> for Point {
            #[inline]
            fn from(value: $name<T>) -> Self {
                value.to_point()
            }
        }

        impl From<Point> for $name<f64> {
            #[inline]
            fn from(Point { x, y }: Point) -> Self {
                Self { x, y }
            }
        }
    };
}

convert!(Point2);
convert!(Vector2);

impl IntoMint for Point {
    type MintType = Point2<f64>;
}
