"""The sounds of English as the adviser counts them, and the words of CMUdict in those sounds."""

from pathlib import Path

from bundle import read_cmudict

Sounds = tuple[str, ...]

AMERICAN = Path("/usr/share/dict/american-english")

# Each phone of ARPAbet and its sound in IPA, in turns.
ARPABET_AND_IPA = """
    AA ɑ   AE æ   AH ʌ   AO ɔ   AW aʊ  AY aɪ  EH ɛ   EY eɪ  IH ɪ   IY i   OW oʊ  OY ɔɪ  UH ʊ   UW u
    B b    CH tʃ  D d    DH ð   F f    G ɡ    HH h   JH dʒ  K k    L l    M m    N n    NG ŋ   P p
    R ɹ    S s    SH ʃ   T t    TH θ   V v    W w    Y j    Z z    ZH ʒ
"""
IPA = dict(zip(ARPABET_AND_IPA.split()[::2], ARPABET_AND_IPA.split()[1::2], strict=True))

SOUNDS = ["ə", *IPA.values()]
VOWELS = frozenset(SOUNDS[: SOUNDS.index("b")])


def sounds_of_phone(phone: str) -> Sounds:
    """The sounds of a phone with its digit of stress. The vowel of `bird` is two, since many write it without its r."""
    name = phone.rstrip("012")
    central_vowel = "ə" if phone.endswith("0") else "ʌ"
    if name == "ER":
        return (central_vowel, "ɹ")
    return (central_vowel if name == "AH" else IPA[name],)


def ordinary_words() -> dict[str, list[Sounds]]:
    """The pronunciations of the plain lower-case words of English. Most of the rest of CMUdict is foreign surnames."""
    words = set(AMERICAN.read_text(encoding="utf-8").split())
    return {
        word: [tuple(sound for phone in phones.split() for sound in sounds_of_phone(phone)) for phones in variants]
        for word, variants in sorted(read_cmudict().items())
        if word in words and word.isalpha()
    }
