namespace Liaison;

/// <summary>Shorthands for the hosts, which show a sentence as soon as they have it.</summary>
internal static class Speech
{
    public static string Say(string key, params object[] arguments) => new Phrase(key, arguments).ToString();

    public static LiaisonException Refuse(string key, params object[] arguments) => new(key, arguments);
}
