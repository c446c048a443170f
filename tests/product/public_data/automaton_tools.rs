//! Exchange of automata with foma, OpenFst and Graphviz.

use super::import;
use crate::support::Folder;

#[test]
#[ignore = "needs foma, OpenFst and Graphviz"]
fn foma_openfst_and_graphviz_read_what_we_write() {
    let folder = Folder::new();
    folder.ok("export /usr/share/dict/brazilian --to att -o ours.att");
    let foma =
        folder.shell("foma -e 'read att ours.att' -e 'minimize net' -e 'print size' -e 'write att theirs.att' -s");
    assert!(
        foma.stdout
            .contains("21846 states, 55024 arcs, 275502 paths"),
        "{foma}"
    );
    assert!(
        import(folder.path("theirs.att").to_str().unwrap()).as_bytes()
            == import("/usr/share/dict/brazilian").as_bytes()
    );

    let openfst = folder
        .shell("printf '0 1 112\\n1 2 227\\n2 3 111\\n2\\n3\\n' | fstcompile --acceptor | fstprint | lexiscope list -");
    assert_eq!(openfst.stdout, "pã\npão\n");

    folder.write("odd", "a\"b\n\\N\n<&amp;>\n{|}\n寿 司\n%;\n");
    let drawn = folder.shell("lexiscope export odd --to dot | dot -Tsvg; lexiscope steps --from odd --step 9 -o step.dot; dot -Tsvg step.dot");
    assert!(
        drawn.status == Some(0)
            && drawn.stderr.is_empty()
            && ["&quot;<", ">\\<", ">&amp;<", ">寿<"]
                .iter()
                .all(|text| drawn.stdout.contains(text)),
        "{drawn}"
    );
}
