// The wording of the checker's rules.
import { tex, text, type Text } from '../build.js';
import { phrases } from '../language.js';

const BLOCK = tex`F - V`;

export const RULE_PHRASES = phrases(
  {
    case: (name: Text) => text`Case ${name}.`,
    toShow: (goal: Text) => text`For ${goal}.`,
    likewise: (goals: Text) => text`The same steps give ${goals}.`,
    hence: 'Hence',
    condition: (index: number) => text`condition ${index}`,
    ofFactor: (goal: Text, factor: Text) => text`${goal} in the factor ${factor}`,
    suppose: (opposite: Text) => text`Suppose ${opposite}.`,
    opposite: 'the opposite',
    lemma: (lemma: Text) =>
      lemma
        ? text`The hypotheses imply ${lemma}.`
        : text`The proof file first settles the sign of an auxiliary quantity.`,
    block: 'that block',
    shortSum: (name: Text, scale: Text) =>
      text`Here ${name || 'the difference of the two sides'}${scale && text`, times the positive ${scale},`} is a sum of terms of known sign:`,
    longSum: (name: Text, products: number, rest: number) =>
      text`A positive multiple of ${name || 'the difference of the two sides'} is the sum of ${products} ${products > 1 ? 'products' : 'product'}
        of squares and of quantities of known sign${rest > 0 && text`, and of ${rest} more ${rest > 1 ? 'terms' : 'term'}`}, all of the required sign.`,
    means: (inequality: Text) =>
      inequality ? text`By the AM–GM inequality, ${inequality}.` : text`The AM–GM inequality bounds a group of terms.`,
    increasing: (name: string, pair: false | readonly Text[]) =>
      text`The function ${name} is increasing${pair && text`, so it keeps the order of ${pair[0]} and ${pair[1]}`}.`,
    square: (root: Text, other: Text) =>
      text`Compare ${root || 'the square root'} with ${other || 'the other side'}, by their squares where the latter is not negative.`,
    tangent: (inequality: Text, value: Text) => text`We use ${inequality}${value && text` with ${value}`}.`,
    intermediate: (root: Text, range: Text) =>
      text`The equations reduce to one in an unknown ${root}. Its left side is continuous and has opposite signs at the
        ends of ${range}, so it has a root there by the intermediate value theorem.`,
    intermediateIn: (place: Text, root: Text, range: Text) =>
      text`Write ${root} in ${place}. The left side is continuous and has opposite signs at the ends of ${range}, so it has
        a root there by the intermediate value theorem.`,
    namely: 'That equation is',
    candidate: 'Take the solution of the equilibrium equations.',
    take: 'Take the point with',
    numbers: 'Only numbers are left, and exact arithmetic or rigorous bounds settle the statement.',
    atRoots: (polynomial: Text) =>
      text`What is left is a real root of ${polynomial || 'one polynomial'}. Each is isolated exactly, and the statement is checked at it.`,
    intervals: (unknown: Text, pieces: number) =>
      text`Only ${unknown} is left. Its range is cut into ${pieces} intervals, and rigorous bounds settle each.`,
    counted: (cases: number, steps: number) =>
      text`The proof file settles this in ${steps} checked ${steps > 1 ? 'steps' : 'step'}${cases > 1 && text`, over ${cases} cases`}.`,
    blocks: (matrix: Text) =>
      text`Since ${matrix} is block triangular, its eigenvalues are those of its diagonal blocks.`,
    metzler: (matrix: Text) =>
      text`The part of ${matrix} in question has no negative entry off its diagonal, so consider its negative.`,
    mMatrix: 'That negative is therefore a non-singular M-matrix, and the part is stable.',
    nextGeneration: (radius: Text, stable: boolean) =>
      text`The infected block of the Jacobian splits off and equals ${BLOCK}. Since ${radius},
        ${stable ? 'all its eigenvalues have negative real part' : 'it has an eigenvalue with positive real part'}
        (van den Driessche and Watmough, 2002, Theorem 2).`,
    otherBlock: 'The other eigenvalues belong to the uninfected block.',
    criterion: {
      stable: 'By the Routh–Hurwitz criterion, all these eigenvalues have negative real part.',
      unstable: 'By the Routh–Hurwitz criterion, some eigenvalue has positive real part.',
      hyperbolic: 'By Orlando’s formula, no eigenvalue lies on the imaginary axis.',
      real: 'By Hermite’s criterion, all eigenvalues are real.',
      complex: 'By Hermite’s criterion, some eigenvalue is not real.',
    },
  },
  {
    case: (name) => text`Kasus ${name}.`,
    toShow: (goal) => text`Untuk ${goal}.`,
    likewise: (goals) => text`Dengan langkah yang sama diperoleh ${goals}.`,
    hence: 'Jadi',
    condition: (index) => text`syarat ke-${index}`,
    ofFactor: (goal, factor) => text`${goal} pada faktor ${factor}`,
    suppose: (opposite) => text`Andaikan ${opposite}.`,
    opposite: 'sebaliknya',
    lemma: (lemma) =>
      lemma
        ? text`Dari hipotesis diperoleh ${lemma}.`
        : text`Berkas bukti lebih dahulu menentukan tanda sebuah besaran bantu.`,
    block: 'blok itu',
    shortSum: (name, scale) =>
      text`Di sini ${name || 'selisih kedua ruas'}${scale && text`, dikalikan bilangan positif ${scale},`} adalah jumlah suku-suku yang diketahui tandanya:`,
    longSum: (name, products, rest) =>
      text`Suatu kelipatan positif dari ${name || 'selisih kedua ruas'} adalah jumlah ${products} hasil kali kuadrat dan besaran
        yang diketahui tandanya${rest > 0 && text`, serta ${rest} suku lain`}, semuanya dengan tanda yang diperlukan.`,
    means: (inequality) =>
      inequality ? text`Menurut ketaksamaan AM–GM, ${inequality}.` : text`Ketaksamaan AM–GM membatasi sekelompok suku.`,
    increasing: (name, pair) =>
      text`Fungsi ${name} naik${pair && text`, sehingga mempertahankan urutan ${pair[0]} dan ${pair[1]}`}.`,
    square: (root, other) =>
      text`Bandingkan ${root || 'akar kuadrat itu'} dengan ${other || 'ruas lainnya'}, melalui kuadratnya bila yang terakhir taknegatif.`,
    tangent: (inequality, value) => text`Digunakan ${inequality}${value && text` dengan ${value}`}.`,
    intermediate: (root, range) =>
      text`Persamaan-persamaannya tereduksi menjadi satu persamaan dalam ${root}. Ruas kirinya kontinu dan berlawanan tanda
        di kedua ujung ${range}, sehingga menurut teorema nilai antara terdapat akar di sana.`,
    intermediateIn: (place, root, range) =>
      text`Tulis ${root} pada ${place}. Ruas kirinya kontinu dan berlawanan tanda di kedua ujung ${range}, sehingga menurut
        teorema nilai antara terdapat akar di sana.`,
    namely: 'Persamaan itu adalah',
    candidate: 'Ambil penyelesaian persamaan-persamaan kesetimbangannya.',
    take: 'Ambil titik dengan',
    numbers:
      'Yang tersisa hanya bilangan, dan pernyataannya dipastikan dengan hitungan eksak atau batas yang terjamin.',
    atRoots: (polynomial) =>
      text`Yang tersisa adalah akar real dari ${polynomial || 'sebuah polinomial'}. Setiap akar diisolasi secara eksak, dan pernyataannya diperiksa di akar itu.`,
    intervals: (unknown, pieces) =>
      text`Yang tersisa hanya ${unknown}. Daerah nilainya dibagi menjadi ${pieces} selang, dan setiap selang dipastikan dengan batas yang terjamin.`,
    counted: (cases, steps) =>
      text`Hal ini diselesaikan pada berkas bukti dengan ${steps} langkah yang telah diperiksa${cases > 1 && text` dalam ${cases} kasus`}.`,
    blocks: (matrix) =>
      text`Karena ${matrix} berbentuk segitiga blok, nilai eigennya adalah nilai eigen blok-blok diagonalnya.`,
    metzler: (matrix) =>
      text`Bagian ${matrix} yang ditinjau tidak mempunyai entri negatif di luar diagonal, maka tinjau negatifnya.`,
    mMatrix: 'Jadi negatifnya adalah matriks-M taksingular, dan bagian itu stabil.',
    nextGeneration: (radius, stable) =>
      text`Blok terinfeksi pada matriks Jacobi terpisah dan sama dengan ${BLOCK}. Karena ${radius},
        ${stable ? 'semua nilai eigennya mempunyai bagian real negatif' : 'blok itu mempunyai nilai eigen dengan bagian real positif'}
        (van den Driessche dan Watmough, 2002, Teorema 2).`,
    otherBlock: 'Nilai eigen lainnya berasal dari blok yang tidak terinfeksi.',
    criterion: {
      stable: 'Menurut kriteria Routh–Hurwitz, semua nilai eigen ini mempunyai bagian real negatif.',
      unstable: 'Menurut kriteria Routh–Hurwitz, ada nilai eigen dengan bagian real positif.',
      hyperbolic: 'Menurut rumus Orlando, tidak ada nilai eigen pada sumbu imajiner.',
      real: 'Menurut kriteria Hermite, semua nilai eigennya real.',
      complex: 'Menurut kriteria Hermite, ada nilai eigen yang tidak real.',
    },
  },
);
