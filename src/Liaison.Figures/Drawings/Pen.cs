namespace Liaison.Figures;

internal enum Dash
{
    Solid,
    Dashed,
    Dotted,
    DashDot,
}

/// <summary>How a closed shape is filled, in its pen's colour. <see cref="Paper"/> is opaque: it hides what lies behind.</summary>
internal enum Fill
{
    None,
    Tint,
    Paper,
    Solid,
}

/// <summary>A colour and a line, its width in pixels. Ink follows the page's text; the other colours read on white and on black.</summary>
internal sealed record Pen(string Colour, double Width = 1.4, Dash Dash = Dash.Solid, double Opacity = 1)
{
    public const string InkColour = "currentColor";

    private static readonly string[] Palette =
    [
        "#e0492f",
        "#2f81e0",
        "#259b52",
        "#a464e0",
        "#cf7c00",
        "#109ba3",
        "#dd4f9f",
        "#8a9000",
        "#b07850",
    ];

    public static Pen Ink { get; } = new(InkColour);

    public static Pen Thin { get; } = new(InkColour, 0.8);

    public static Pen Construction { get; } = new(InkColour, 0.8, Dash.Dashed, 0.65);

    public static Pen CentreLine { get; } = new(InkColour, 0.7, Dash.DashDot, 0.65);

    public static Pen Red { get; } = new(Palette[0], 1.8);

    public static Pen Blue { get; } = new(Palette[1], 1.8);

    public static Pen Green { get; } = new(Palette[2], 1.8);

    public static Pen Purple { get; } = new(Palette[3], 1.8);

    public static Pen Orange { get; } = new(Palette[4], 1.8);

    public static Pen Teal { get; } = new(Palette[5], 1.8);

    public static Pen Pink { get; } = new(Palette[6], 1.8);

    /// <summary>The pen of the body at this place in the file. The ground, at 0, is in ink.</summary>
    public static Pen Body(int index) => new(index == 0 ? InkColour : Palette[(index - 1) % Palette.Length], 2.2);

    public Pen Fine => this with { Width = 0.9 };

    public Pen Dashed => this with { Dash = Dash.Dashed };

    public Pen Faded => this with { Opacity = 0.25 };

    /// <summary>Draws nothing.</summary>
    public Pen Hidden => this with { Opacity = 0 };
}
