using Liaison.Derivations;
using Liaison.Mechanisms;

namespace Liaison.Gears;

/// <summary>What can be asked of a contact, named by its point, <c>I</c>, or by its bodies, <c>2/1</c>.</summary>
public static class Contacts
{
    /// <summary>The sliding velocity, the spinning and the rolling.</summary>
    public static Derivation Contact(this Mechanism mechanism, string contact) => Gears.Contact.Find(mechanism, contact).Whole();

    /// <summary>The condition for the contact not to slip, and the ratio of rates that it imposes.</summary>
    public static Derivation NoSlip(this Mechanism mechanism, string contact) => Gears.Contact.Find(mechanism, contact).NoSlip();
}
