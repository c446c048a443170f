import java.io.PrintStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import morfologik.stemming.Dictionary;
import morfologik.stemming.DictionaryLookup;
import morfologik.stemming.WordData;

/** Prints the raw strings of a dictionary, or its decoded entries, as Morfologik's own library reads them. */
public class List {
    public static void main(String[] arguments) throws Exception {
        Dictionary dictionary = Dictionary.read(Path.of(arguments[1]));
        PrintStream out = new PrintStream(new java.io.BufferedOutputStream(System.out), false, StandardCharsets.UTF_8);
        if (arguments[0].equals("strings")) {
            for (ByteBuffer bytes : dictionary.fsa) {
                out.println(dictionary.metadata.getDecoder().decode(bytes.duplicate()));
            }
        } else {
            for (WordData entry : new DictionaryLookup(dictionary)) {
                out.println(entry.getWord() + "\t" + entry.getStem() + "\t" + entry.getTag());
            }
        }
        out.flush();
    }
}
