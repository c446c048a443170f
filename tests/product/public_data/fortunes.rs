//! Compression of English prose from Debian's fortunes.

use crate::support::{Folder, assert_same_bytes};

/// The sizes of text that are tried, in bytes: a page, and a short book.
const TEXT_SIZES: [usize; 2] = [2_000, 200_000];

/// A folder in which `text` has `size` bytes of prose, and `text.lxz` is that text compressed with `en`.
fn folder_with_compressed_prose(size: usize) -> Folder {
    let folder = Folder::new();
    // A line that starts with % separates two fortunes.
    let script = "cat /usr/share/games/fortunes/{literature,wisdom,people} | grep -v '^%' > all";
    folder.shell(script).expect_status(0);
    folder.write("text", &folder.read("all")[..size]);
    folder.ok("compress en text -o text.lxz");
    folder
}

#[test]
#[ignore = "needs Debian's fortunes"]
fn compressed_prose_comes_back() {
    for size in TEXT_SIZES {
        let folder = folder_with_compressed_prose(size);
        folder.ok("decompress en text.lxz -o back");
        assert_same_bytes(&folder.read("back"), &folder.read("text"), "decompressed");
    }
}

#[test]
#[ignore = "needs Debian's fortunes"]
fn english_prose_compresses_to_85_percent_of_gzip() {
    for size in TEXT_SIZES {
        let folder = folder_with_compressed_prose(size);
        let script = "gzip -9 < text > text.gz; xz -9 < text > text.xz";
        folder.shell(script).expect_status(0);

        let ours = folder.read("text.lxz").len();
        let gzip = folder.read("text.gz").len();
        let xz = folder.read("text.xz").len();
        let report = format!("{size} bytes: ours {ours}, gzip {gzip}, xz {xz}");
        println!("{report}");
        assert!(100 * ours <= 85 * gzip, "{report}");
    }
}
