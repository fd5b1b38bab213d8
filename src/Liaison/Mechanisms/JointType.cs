using Liaison.Algebra;

namespace Liaison.Mechanisms;

/// <summary>What a joint lets one body do to the other, about or along the axes u, v, w of the joint's own frame.</summary>
[Flags]
internal enum Freedom
{
    None = 0,
    TurnU = 1,
    TurnV = 2,
    TurnW = 4,
    SlideU = 8,
    SlideV = 16,
    SlideW = 32,

    /// <summary>A turn about u that advances along it by the pitch.</summary>
    Screw = 64,
    Turns = TurnU | TurnV | TurnW,
}

/// <summary>A row of the joint table. Twists, wrenches and planar forms all follow from its freedoms.</summary>
/// <param name="Keys">The keys that a file must give. The first direction among them is u; a second is w.</param>
internal sealed record JointType(string Name, Freedom Freedoms, string[] Keys, string[] Aliases)
{
    public static readonly JointType Fixed = new("fixed", Freedom.None, [], ["encastrement"]);
    public static readonly JointType Revolute = new("revolute", Freedom.TurnU, ["at", "axis"], ["pivot", "pin", "hinge"]);
    public static readonly JointType Prismatic = new("prismatic", Freedom.SlideU, ["axis"], ["glissière", "slider"]);
    public static readonly JointType Helical = new("helical", Freedom.Screw, ["at", "axis", "pitch"], ["hélicoïdale", "screw"]);
    public static readonly JointType Cylindrical = new("cylindrical", Freedom.TurnU | Freedom.SlideU, ["at", "axis"], ["pivot glissant"]);

    public static readonly JointType PinnedSpherical = new(
        "pinned-spherical",
        Freedom.TurnV | Freedom.TurnW,
        ["at", "blocked"],
        ["rotule à doigt", "sphérique à doigt"]
    );

    public static readonly JointType Spherical = new("spherical", Freedom.Turns, ["at"], ["rotule", "sphérique", "ball"]);
    public static readonly JointType Planar = new("planar", Freedom.TurnU | Freedom.SlideV | Freedom.SlideW, ["normal"], ["appui plan"]);

    public static readonly JointType SphereCylinder = new(
        "sphere-cylinder",
        Freedom.Turns | Freedom.SlideU,
        ["at", "axis"],
        ["linéaire annulaire", "sphère-cylindre"]
    );

    public static readonly JointType CylinderPlane = new(
        "cylinder-plane",
        Freedom.TurnU | Freedom.TurnW | Freedom.SlideU | Freedom.SlideV,
        ["at", "axis", "normal"],
        ["linéaire rectiligne", "cylindre-plan"]
    );

    public static readonly JointType SpherePlane = new(
        "sphere-plane",
        Freedom.Turns | Freedom.SlideV | Freedom.SlideW,
        ["at", "normal"],
        ["ponctuelle", "sphère-plan"]
    );

    /// <summary>The eleven standard joints.</summary>
    public static readonly IReadOnlyList<JointType> Standard =
    [
        Fixed,
        Revolute,
        Prismatic,
        Helical,
        Cylindrical,
        PinnedSpherical,
        Spherical,
        Planar,
        SphereCylinder,
        CylinderPlane,
        SpherePlane,
    ];

    // What people call them in a sentence, beside the names that files take.
    private static readonly ILookup<string, string> Nicknames = (
        (string[])
            [
                "fixed: rigid, welded, built-in, clamped, complète, fixe",
                "revolute: turning pair, rotoïde",
                "prismatic: prismatique, slide, sliding",
                "helical: helicoidal, hélicoïdal, glissière hélicoïdale, vis-écrou",
                "cylindrical: cylindric, cylindrique, sliding pivot, sliding hinge, verrou",
                "pinned-spherical: universal, spherical with pin, spherical with a pin, ball and pin",
                "spherical: ball-and-socket",
                "planar: plane, plan, plan-plan",
                "sphere-cylinder: annular, annulaire, linéique annulaire, sphere in cylinder",
                "cylinder-plane: line contact, linéique rectiligne",
                "sphere-plane: point contact, ponctuel, contact ponctuel, appui ponctuel",
            ]
    )
        .Select(row => row.Split([':', ','], StringSplitOptions.TrimEntries))
        .SelectMany(row => row[1..].Select(nickname => (Type: row[0], Nickname: nickname)))
        .ToLookup(pair => pair.Type, pair => pair.Nickname);

    /// <summary>All that an answer may call it.</summary>
    public IEnumerable<string> SpokenNames => Aliases.Prepend(Name).Concat(Nicknames[Name]);

    public int FreedomCount => int.PopCount((int)Freedoms);

    public bool HasPoint => Keys.Contains("at");

    public bool HasAxis => Keys.Contains("axis");

    /// <summary>True of a contact, which can only push.</summary>
    public bool HasNormal => Keys.Contains("normal");

    public bool HasBlockedAxis => Keys.Contains("blocked");

    /// <summary>Its name in the language of the moment.</summary>
    public Phrase Title => new("joint-" + Name);

    /// <summary>A standard joint by any of its names, or a refusal that suggests one.</summary>
    public static JointType Named(string word) =>
        Standard.FirstOrDefault(type => type.IsCalled(word))
        ?? throw new LiaisonException(
            "unknown-joint-type",
            word,
            Suggestion.For(word, Standard.SelectMany(type => type.Aliases.Prepend(type.Name)))
        );

    public bool IsCalled(string word) => Aliases.Prepend(Name).Any(name => Typography.Folded(name) == Typography.Folded(word));

    public bool IsSpokenOfAs(IEnumerable<string> words) =>
        SpokenNames.Any(name => Typography.Folded(name) == Typography.Folded(string.Join(' ', words)));

    public override string ToString() => Name;
}
