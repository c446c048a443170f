//! Every command on the smallest dictionary and on the longest word.

use crate::support::Folder;

#[test]
fn every_command_works_on_an_empty_dictionary_and_on_the_longest_word() {
    let (folder, longest) = (Folder::new(), "é".repeat(10_000));
    folder.write("long", &longest);
    folder.write("none", "");
    folder.ok("build long -o long.lxs --layout compact");
    folder.ok(&format!("remove long.lxs {longest} -o empty.lxs"));
    for (dictionary, found) in [("none", 1), ("empty.lxs", 1), ("long", 0), ("long.lxs", 0)] {
        for query in [
            format!("lookup _ {longest}"),
            "word _ 1".into(),
            format!("suggest _ {longest}"),
            format!("show _ {longest}"),
            "check _ long".into(),
        ] {
            assert_eq!(
                folder.run(&query.replace('_', dictionary)).status,
                Some(found),
                "{query:.20} on {dictionary}"
            );
        }
        let others = "list _, stats _ --growth, stats _ --csv, sizes _, export _ --to att, export _ --to dot, export _ --to fsa5 -o x.dict, \
            union _ _ -o x, add _ a -o x, verify x, compress _ long -o z, decompress _ z -o back";
        others
            .split(", ")
            .for_each(|command| _ = folder.ok(&command.replace('_', dictionary)));
        assert_eq!(folder.read("back"), longest.as_bytes());
    }
}
