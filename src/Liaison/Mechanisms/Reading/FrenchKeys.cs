using Liaison.Algebra;

namespace Liaison.Mechanisms;

/// <summary>The French for the keys of files, and for the words that some keys take.</summary>
internal static class FrenchKeys
{
    // One French word may serve several keys, if they never stand in the same place.
    private const string Table = """
        name: nom, titre
        plane: plan
        constants: constantes, donnees
        variables: parametres
        inputs: entrees, entree
        outputs: sorties, sortie
        bodies: solides, corps, pieces
        vectors: vecteurs
        joints: liaisons
        actions: actions-mecaniques, efforts
        unknowns: inconnues
        gravity: pesanteur, gravite
        mass: masse
        centre: center, centre-de-masse, centre-de-gravite, centre-d'inertie
        inertia: inertie
        outline: contour
        basis: base
        from: de, depuis
        to: a, jusqu'a
        about: autour, autour-de, axe
        by: angle
        between: entre
        at: en, point, pour
        axis: axe
        normal: normale
        blocked: bloque, axe-bloque
        pitch: pas
        rolling: roulement, roulement-sans-glissement
        friction: frottement
        radius: rayon
        rolling-resistance: resistance-au-roulement
        teeth: dents, denture
        radii: rayons
        diameter: diametre
        diameters: diametres
        internal: interieur, interieure
        crossed: croise, croisee
        side: cote
        sides: cotes
        hand: helice, sens
        carrier: porte-satellite, porte-satellites
        pressure-angle: angle-de-pression
        efficiency: rendement
        body: solide, corps, sur
        moment: couple
        spring: ressort, raideur
        anchor: ancrage
        free-length: longueur-a-vide, longueur-libre
        thrust: poussee
        pressure: pression
        area: aire, section
        over: domaine
        density: densite
        remove: retirer, enlever
        speed: vitesse
        irregularity: irregularite
        turns: tours
        loads: charges
        against: en-fonction-de
        while: quand
        value: valeur
        table: tableau
        columns: colonnes
        times: fois
        at-least: au-moins
        at-most: au-plus
        level: niveau
        statement: enonce
        mechanism: mecanisme
        spatial: spatiale, espace
        given: donne, fourni
        names: noms, notations
        ask: demander, demande
        answer: reponse
        calculate: calculer, calcul
        set: ensemble
        text: texte, question, enonce
        let: soit
        choices: choix
        form: forme
        unit: unite
        in: dans, base
        without: sans
        assume: supposer, hypotheses, hypothese
        hints: indices, indications, aides
        solution: corrige, correction
        mistakes: erreurs
        eliminate: eliminer
        exact-value: valeur-exacte
        construct: construire
        isolate: isoler
        centroid: barycentre, centre-de-gravite
        size: mesure
        friction-torque: couple-de-frottement
        find: trouver
        counts: nombres, dents
        shifts: deports
        mate: conjuguee
        centres: entraxe
        speeds: vitesses
        easy: facile
        medium: moyen
        exam: concours, examen
        literal: litterale, litteral
        number: nombre, numerique
        exact: exacte
        any: libre
        none: aucun, aucune, rien
        diagram: schema
        graph: graphe
        shape: forme
        """;

    private static readonly ILookup<string, string> Meanings = (
        from row in Table.Split('\n', StringSplitOptions.TrimEntries)
        let words = row.Split([':', ','], StringSplitOptions.TrimEntries)
        from french in words[1..]
        select (French: french, English: words[0])
    ).ToLookup(pair => pair.French, pair => pair.English);

    public static IEnumerable<string> For(IEnumerable<string> keys) =>
        Meanings.Where(word => word.Intersect(keys).Any()).Select(word => word.Key);

    /// <summary>The one of some keys that a word stands for, whatever its language, case and accents; else the word, folded.</summary>
    public static string Among(string word, params IReadOnlyCollection<string> keys) =>
        Typography.Folded(word) is var folded && keys.Contains(folded) ? folded : Meanings[folded].FirstOrDefault(keys.Contains, folded);
}
