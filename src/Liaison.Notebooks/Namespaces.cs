// Lets setup.csx import a namespace that has no type yet.
namespace Liaison.Exercises { internal static class Marker; }
namespace Liaison.Gears { internal static class Marker; }
namespace Liaison.Kinematics { internal static class Marker; }
namespace Liaison.Linkages { internal static class Marker; }
namespace Liaison.Questions { internal static class Marker; }
namespace Liaison.Statics { internal static class Marker; }
